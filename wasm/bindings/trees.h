#pragma once

#include "bindings/json.h"
#include "parse/tree.h"

namespace sentential::bindings {

// The API's FlatTree. JSON.parse and postMessage would overflow the stack on a deep nested one.
Json treeJson(const Grammar& grammar, const Tree& tree);

}  // namespace sentential::bindings
