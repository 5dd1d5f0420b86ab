// The textbook removes left recursion only from grammars without ε-bodies and cycles. Two things really
// stand in its way, and this rewrites just the rules that have them:
//   - recursion behind a nullable prefix, A → N A α;
//   - a cycle, such as A → A N with N nullable, which would make A' → N A' left-recursive.
// Both yield to the same move: say which nullable symbol is the first that does not vanish. What is then
// left of a cycle is unit productions, and is collapsed.
#include <algorithm>

#include "analysis/left_recursion.h"
#include "transform/passes.h"

namespace sentential::passes {
namespace {

class Exposer {
 public:
  explicit Exposer(Rewriter& rules) : rules_(rules) {}

  void run() {
    analyse();
    const std::vector<int> heads = rules_.heads();
    std::vector<char> splits(componentCount_);
    for (int head : heads) splits[component_[head]] |= hidesBehindMember(head);
    for (int head : heads) {
      if (!recursive_[head]) continue;
      if (splits[component_[head]] && nullable_[head]) {
        split(head);
      } else {
        exposePrefixes(head, splits[component_[head]]);
      }
    }
    Components cycles;
    // A copy made of a rule that still had its tail needs a round of its own.
    for (bool changed = true; changed;) {
      analyse();
      changed = false;
      cycles = findCycles();
      for (int head : rules_.heads()) changed |= exposeTails(head, cycles);
    }
    for (int cycle = 0; cycle < cycles.members.size(); ++cycle)
      collapse(joined(cycles.members[cycle], {}), cycles);
  }

 private:
  void analyse() {
    const RulesSnapshot snapshot = rules_.snapshot();
    const LeftRecursion recursion(snapshot.grammar);
    nullable_ = nullableNames(snapshot);
    componentCount_ = snapshot.grammar.symbolCount();
    component_.assign(rules_.nameCount(), none);
    recursive_.assign(rules_.nameCount(), false);
    nonEmpty_.resize(rules_.nameCount(), none);
    for (Symbol symbol : snapshot.grammar.nonterminals()) {
      component_[snapshot.nameOf[symbol]] = recursion.component(symbol);
      recursive_[snapshot.nameOf[symbol]] = recursion.kind(symbol) != LeftRecursion::Kind::None;
    }
  }

  int nullablePrefix(std::span<const int> body) const {
    int length = 0;
    while (length < sizeOf(body) && nullable_[body[length]]) ++length;
    return length;
  }
  bool vanishes(std::span<const int> body) const { return nullablePrefix(body) == sizeOf(body); }

  // The places in the body where the head's own recursion can go on.
  std::vector<int> recursivePlaces(int head, const Body& body) const {
    std::vector<int> places;
    const int end = std::min(nullablePrefix(body) + 1, sizeOf(body));
    for (int at = 0; at < end; ++at) {
      if (component_[body[at]] == component_[head]) places.push_back(at);
    }
    return places;
  }

  bool hidesBehindMember(int head) const {
    return std::any_of(rules_[head].begin(), rules_[head].end(),
                       [&](const Alternative& each) { return recursivePlaces(head, each.body).size() > 1; });
  }

  // A nonterminal for what the nullable `name` derives other than ε. definePending() gives it bodies.
  int nonEmpty(int name) {
    if (nonEmpty_[name] == none) {
      const int copy = rules_.addPrimed(name);
      nonEmpty_[name] = copy;
      nonEmpty_.push_back(none);
      nullable_.push_back(false);
      recursive_.push_back(false);
      component_.push_back(none);
      pending_.push_back(name);
    }
    return nonEmpty_[name];
  }

  // An option such as N → a | ε reads better written out than through a new nonterminal.
  bool isPlainOption(int name) const {
    constexpr int mostBodies = 4;
    return !recursive_[name] && sizeOf(rules_[name]) <= mostBodies &&
           std::all_of(rules_[name].begin(), rules_[name].end(),
                       [&](const Alternative& each) { return each.body.empty() || !vanishes(each.body); });
  }

  // Appends `lead`, then `body` from each of its first `count` symbols on, with that symbol not vanishing.
  void appendCases(const Body& lead, std::span<const int> body, int count, Alternatives& cases) {
    for (int at = 0; at < count; ++at) {
      auto append = [&](const Body& first) {
        cases.push_back({joined(joined(lead, first), body.subspan(at + 1))});
        limits::growth.check(written_ += sizeOf(cases.back().body));
      };
      if (!isPlainOption(body[at])) {
        append({nonEmpty(body[at])});
        continue;
      }
      for (const Alternative& option : rules_[body[at]]) {
        if (!option.body.empty()) append(option.body);
      }
    }
  }

  void definePending() {
    for (int next = 0; next < sizeOf(pending_); ++next) {
      const int name = pending_[next];
      Alternatives cases;
      for (const auto& [body, origin] : Alternatives(rules_[name])) {
        const int prefix = nullablePrefix(body);
        appendCases({}, body, prefix, cases);
        if (prefix < sizeOf(body)) cases.push_back({Body(body.begin() + prefix, body.end())});
      }
      rules_.step("non-empty", "Let " + rules_.words(nonEmpty_[name]) + " derive all that " +
                                   rules_.words(name) + " derives, except ε.");
      rules_.set(nonEmpty_[name], std::move(cases));
    }
    pending_.clear();
  }

  void split(int head) {
    const int copy = nonEmpty(head);
    definePending();
    rules_.step("split", rules_.words(head) + " can vanish, and so hide the recursion behind itself. Leave " +
                             "the recursion to " + rules_.words(copy) + ", which cannot.");
    rules_.set(head, {{{copy}}, {}});
  }

  void exposePrefixes(int head, bool membersAreSplit) {
    Alternatives cases;
    Words example;
    for (const Alternative& alternative : Alternatives(rules_[head])) {
      const Body& body = alternative.body;
      const std::vector<int> places = recursivePlaces(head, body);
      const int count =
          places.empty() ? 0 : places.back() + (membersAreSplit && nullable_[body[places.back()]] ? 1 : 0);
      if (count == 0) {
        cases.push_back(alternative);
        continue;
      }
      appendCases({}, body, count, cases);
      cases.push_back({Body(body.begin() + count, body.end())});
      if (!example.empty()) continue;
      example = "In " + rules_.words(head, body) + ", " + rules_.words(std::span(body).first(count)) +
                " can vanish, which hides where the left recursion goes on.";
    }
    if (example.empty()) return;
    definePending();
    rules_.step("expose", example + " Write the cases apart: where it does not vanish, and where it does.");
    rules_.set(head, std::move(cases));
  }

  bool hasNullableTail(const Body& body) const {
    return !body.empty() && vanishes(std::span(body).subspan(1));
  }

  // By now recursion goes through first symbols only.
  Components findCycles() const {
    std::vector<Edge> becomes;
    for (int head : rules_.heads()) {
      for (const Alternative& alternative : rules_[head]) {
        if (hasNullableTail(alternative.body)) becomes.push_back({head, alternative.body[0]});
      }
    }
    return stronglyConnectedComponents(Relation(rules_.nameCount(), becomes));
  }

  bool exposeTails(int head, const Components& cycles) {
    Alternatives cases;
    Words example;
    for (const Alternative& alternative : Alternatives(rules_[head])) {
      const Body& body = alternative.body;
      if (body.size() < 2 || !hasNullableTail(body) || cycles.of[body[0]] != cycles.of[head]) {
        cases.push_back(alternative);
        continue;
      }
      const std::span<const int> tail = std::span(body).subspan(1);
      appendCases({body[0]}, tail, sizeOf(tail), cases);
      if (body[0] != head) cases.push_back({{body[0]}});
      if (!example.empty()) continue;
      example = "In " + rules_.words(head, body) + ", " + rules_.words(tail) + " can vanish, so " +
                rules_.words(head) + " derives itself." +
                (body[0] == head ? " That adds nothing: keep only the cases where it does not vanish."
                                 : " Write the cases apart: where it does not vanish, and where it does.");
    }
    if (example.empty()) return false;
    definePending();
    rules_.step("cycle", example);
    rules_.set(head, std::move(cases));
    return true;
  }

  // The members of a cycle derive the same strings, so the first can speak for them all.
  void collapse(const std::vector<int>& members, const Components& cycles) {
    const int first = members[0];
    Alternatives all;
    for (int member : members) all.insert(all.end(), rules_[member].begin(), rules_[member].end());
    auto isInside = [&](const Alternative& each) {
      return each.body.size() == 1 && cycles.of[each.body[0]] == cycles.of[first];
    };
    if (std::erase_if(all, isInside) == 0) return;
    rules_.step("cycle", members.size() == 1
                             ? rules_.words(first, members) + " adds nothing: remove it."
                             : rules_.list(members) + " derive one another, and so the same strings. Give " +
                                   rules_.words(first) +
                                   " all their other bodies, and let the rest derive it.");
    rules_.set(first, std::move(all));
    for (int at = 1; at < sizeOf(members); ++at) rules_.set(members[at], {{{first}}});
  }

  Rewriter& rules_;
  std::vector<char> nullable_;  // these four are by name
  std::vector<char> recursive_;
  std::vector<int> component_;
  std::vector<int> nonEmpty_;
  int componentCount_ = 0;
  std::vector<int> pending_;
  std::int64_t written_ = 0;
};

}  // namespace

void exposeLeftRecursion(Rewriter& rules) { Exposer(rules).run(); }

}  // namespace sentential::passes
