#include "bindings/trees.h"

namespace sentential::bindings {

Json treeJson(const Grammar& grammar, const Tree& tree) {
  return arrayOf(tree.nodes, [&](const Tree::Node& node) {
    return Json::object({{"symbol", grammar.name(node.symbol)},
                         {"parent", node.parent},
                         {"production", node.production == none ? Json() : Json(node.production)}});
  });
}

}  // namespace sentential::bindings
