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

void appendVisible(std::string& name, char32_t code);
// Reads at most `most` digits from `at`, and moves past them.
char32_t numberAt(std::string_view text, int& at, unsigned base, int most);
// The character of the escape whose backslash stands before `at`. An unknown escape is no escape.
char32_t escapeAt(std::string_view text, int& at);

}  // namespace sentential::notation
