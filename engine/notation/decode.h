#pragma once

#include <string>
#include <string_view>

namespace sentential {

// UTF-8 or UTF-16, with or without a mark, or else Windows-1252, as valid UTF-8 with "\n" line ends.
// Throws LimitError past limits::textBytes.
std::string decode(std::string_view bytes);

}  // namespace sentential
