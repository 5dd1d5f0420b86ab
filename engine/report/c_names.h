// Any symbol's name as a C identifier, string literal or comment.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grammar/grammar.h"

namespace sentential {

// By Symbol, all different: T_id, T_PLUS, parse_E_prime. The prefixes keep them clear of C's own names.
std::vector<std::string> cIdentifiers(const Grammar& grammar);
std::string cString(std::string_view text);
// Safe between /* and */.
std::string cCommentText(std::string_view text);

}  // namespace sentential
