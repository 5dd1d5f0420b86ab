// The left-corner transform, confined to one recursion as in Moore, "Removing Left Recursion from
// Context-Free Grammars" (2000). A_B derives what is left of an A once a B has been seen at its start.
#include <map>

#include "analysis/relation.h"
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
  std::vector<Edge> units;
  for (int head = 0; head < sizeOf(members); ++head) {
    for (const auto& [body, origin] : rules[members[head]]) {
      const auto corner = body.empty() ? indexOf.end() : indexOf.find(body[0]);
      if (corner == indexOf.end()) {
        original.push_back({head, none, body});
      } else {
        original.push_back({head, corner->second, Body(body.begin() + 1, body.end())});
        if (body.size() == 1) units.push_back({head, corner->second});
      }
    }
  }
  // Members on a cycle derive the same strings. They share a name, or the cycle would come back.
  const Components cycles = stronglyConnectedComponents(Relation(sizeOf(members), units));

  rules.step("left-corner",
             "Substituting among " + rules.list(members) +
                 " would multiply their productions, so use the left-corner transform. Each A_B derives " +
                 "what is left of an A once a B has been seen at its start.");
  for (int member : members) rules.set(member, {});
  for (int goal : retained) {
    std::vector<int> nameOf(cycles.members.size(), none);
    for (int at = 0; at < sizeOf(members); ++at) {
      int& name = nameOf[cycles.of[at]];
      if (name == none) name = rules.addNamed(rules.text(goal) + "_" + rules.text(members[at]), goal);
    }
    Alternatives ofGoal;
    std::vector<Alternatives> ofCorner(nameOf.size());
    for (const auto& [head, corner, rest] : original) {
      if (corner != none && rest.empty() && cycles.of[corner] == cycles.of[head]) continue;
      (corner == none ? ofGoal : ofCorner[cycles.of[corner]])
          .push_back({joined(rest, Body{nameOf[cycles.of[head]]})});
    }
    ofCorner[cycles.of[indexOf[goal]]].emplace_back();
    rules.set(goal, std::move(ofGoal));
    for (int at = 0; at < sizeOf(nameOf); ++at) rules.set(nameOf[at], std::move(ofCorner[at]));
  }
}

}  // namespace sentential::passes
