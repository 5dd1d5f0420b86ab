#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace sentential::notation::text {

// The strings that [a-z_], #x20, %x41-5A or %d13.10 stands for. None if it is negated or has too many.
std::vector<std::string> membersOf(std::string_view characterClass);

}  // namespace sentential::notation::text
