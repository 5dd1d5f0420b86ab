// Names between quotes, with the escapes of C.
#pragma once

#include <string>
#include <string_view>

namespace sentential::notation {

// The name that `inside`, the text between two quotes, stands for. A name never holds a control
// character, which nobody could see in a table: a line feed is named by the two characters \n.
std::string unquoted(std::string_view inside);
std::string quoted(std::string_view name, char quote);
// Just past the quote that closes the one at `open`, or `none` if the line ends first.
int closingQuote(std::string_view text, int open);

}  // namespace sentential::notation
