// The left-corner transform, confined to one recursion as in Moore, "Removing Left Recursion from
// Context-Free Grammars" (2000). A_B derives what is left of an A once a B has been seen at its start.
#include <map>

#include "transform/passes.h"

namespace sentential::passes {

void leftCornerTransform(Rewriter& rules, const std::vector<int>& members, const std::vector<int>& retained) {
  std::map<int, int> indexOf;
  for (int member : members) indexOf.emplace(member, sizeOf(indexOf));
  struct Rule {
    int head;    // index of members
    int corner;  // the same, or none where no member begins the body
    Body rest;
  };
  std::vector<Rule> original;
  for (int head = 0; head < sizeOf(members); ++head) {
    for (const auto& [body, origin] : rules[members[head]]) {
      const auto corner = body.empty() ? indexOf.end() : indexOf.find(body[0]);
      if (corner == indexOf.end()) {
        original.push_back({head, none, body});
      } else {
        original.push_back({head, corner->second, Body(body.begin() + 1, body.end())});
      }
    }
  }

  rules.step("left-corner",
             "Substituting among " + rules.list(members) +
                 " would multiply their productions, so use the left-corner transform. Each A_B derives " +
                 "what is left of an A once a B has been seen at its start.");
  for (int member : members) rules.set(member, {});
  for (int goal : retained) {
    std::vector<int> nameOf;
    nameOf.reserve(members.size());
    for (int member : members)
      nameOf.push_back(rules.addNamed(rules.text(goal) + "_" + rules.text(member), goal));
    Alternatives ofGoal;
    std::vector<Alternatives> ofCorner(nameOf.size());
    for (const auto& [head, corner, rest] : original) {
      (corner == none ? ofGoal : ofCorner[corner]).push_back({joined(rest, Body{nameOf[head]})});
    }
    ofCorner[indexOf[goal]].emplace_back();
    rules.set(goal, std::move(ofGoal));
    for (int at = 0; at < sizeOf(nameOf); ++at) rules.set(nameOf[at], std::move(ofCorner[at]));
  }
}

}  // namespace sentential::passes
