#pragma once

#include <string>

#include "grammar/grammar.h"

namespace sentential::notation {

// A file that Bison takes. A name that yacc cannot spell is changed, and a comment gives the true one.
std::string writeYacc(const Grammar& grammar);

}  // namespace sentential::notation
