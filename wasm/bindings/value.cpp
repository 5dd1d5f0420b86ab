// The parts of Value that need no Embind; the rest are in embind.cpp.
#include "bindings/value.h"

#include <algorithm>
#include <stdexcept>

namespace sentential::bindings {

Value::Value(std::shared_ptr<const Handle> handle, std::string name)
    : handle_(std::move(handle)), name_(std::move(name)) {}

void Value::reject(const std::string& expected) const {
  throw std::invalid_argument("\"" + name_ + "\" must be " + expected + ".");
}

int Value::index(int count) const {
  const int value = integer();
  if (value < 0 || value >= count) reject("from 0 to " + std::to_string(count - 1));
  return value;
}

int Value::oneOf(std::initializer_list<std::string_view> choices) const {
  const auto* found = isText() ? std::find(choices.begin(), choices.end(), text()) : choices.end();
  if (found != choices.end()) return static_cast<int>(found - choices.begin());
  std::string list;
  for (std::string_view choice : choices) list.append(list.empty() ? "one of " : ", ").append(choice);
  reject(list);
}

Symbol Value::symbol(const Grammar& grammar) const {
  const Symbol found = grammar.find(text());
  if (found == none) throw std::invalid_argument("The grammar has no symbol \"" + text() + "\".");
  return found;
}

Symbol Value::terminal(const Grammar& grammar) const {
  const Symbol found = symbol(grammar);
  if (!grammar.isTerminal(found)) throw std::invalid_argument("\"" + text() + "\" is not a terminal.");
  return found;
}

Symbol Value::nonterminal(const Grammar& grammar) const {
  const Symbol found = symbol(grammar);
  if (grammar.isTerminal(found)) throw std::invalid_argument("\"" + text() + "\" is not a nonterminal.");
  return found;
}

IndexRange Value::range(int count) const {
  const int from = std::clamp((*this)["from"].integerOr(0), 0, count);
  return {from, std::clamp((*this)["to"].integerOr(count), from, count)};
}

}  // namespace sentential::bindings
