// The text of an export as it grows.
#pragma once

#include <string>
#include <string_view>

namespace sentential::report {

// Throws LimitError past limits::exportBytes.
class Output {
 public:
  Output& operator<<(std::string_view text);
  Output& operator<<(const std::string& text);
  Output& operator<<(const char* text);
  Output& operator<<(int value);
  std::string take() { return std::move(text_); }

 private:
  std::string text_;
};

}  // namespace sentential::report
