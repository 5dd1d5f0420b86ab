#include "report/formats/output.h"

#include "report/model/document.h"

namespace sentential::report {

Output& Output::operator<<(std::string_view text) {
  limits::exportBytes.check(static_cast<std::int64_t>(text_.size() + text.size()));
  text_ += text;
  return *this;
}

Output& Output::operator<<(const std::string& text) { return *this << std::string_view(text); }
Output& Output::operator<<(const char* text) { return *this << std::string_view(text); }
Output& Output::operator<<(int value) { return *this << std::to_string(value); }

}  // namespace sentential::report
