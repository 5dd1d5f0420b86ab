#include "bindings/json.h"

#include <charconv>

namespace sentential::bindings {

Json::Json(std::string_view value) : text_("\"") {
  for (char byte : value) {
    if (static_cast<unsigned char>(byte) < 0x20) {
      text_.append("\\u00").append(1, "01"[byte >> 4]).append(1, "0123456789abcdef"[byte & 15]);
      continue;
    }
    if (byte == '"' || byte == '\\') text_ += '\\';
    text_ += byte;
  }
  text_ += '"';
}

std::string Json::digits(long long value) {
  char buffer[24];
  return {buffer, std::to_chars(buffer, buffer + sizeof buffer, value).ptr};
}

Json Json::array() {
  Json result;
  result.text_ = "[]";
  return result;
}

Json Json::object(std::initializer_list<Member> members) {
  Json result;
  result.text_ = "{}";
  for (const Member& member : members) result.set(member.key, member.value);
  return result;
}

void Json::reopen() {
  text_.pop_back();
  if (text_.size() > 1) text_ += ',';
}

Json& Json::push(const Json& element) {
  reopen();
  text_.append(element.text()) += ']';
  return *this;
}

Json& Json::set(const char* key, const Json& value) {
  if (value.text_.empty()) return *this;
  reopen();
  text_.append("\"").append(key).append("\":").append(value.text_) += '}';
  return *this;
}

Json actionJson(const Grammar& grammar, Action action) {
  switch (action.type) {
    case Action::Type::Shift:
      return Json::object({{"type", "shift"}, {"state", action.value}});
    case Action::Type::Reduce:
      return Json::object({{"type", "reduce"}, {"production", action.value}});
    case Action::Type::Predict:
      return Json::object({{"type", "predict"}, {"production", action.value}});
    case Action::Type::Match:
      return Json::object({{"type", "match"}, {"terminal", grammar.name(action.value)}});
    case Action::Type::Accept:
      return Json::object({{"type", "accept"}});
    case Action::Type::Backtrack:
      return Json::object({{"type", "backtrack"}});
    case Action::Type::Error:
      break;
  }
  return Json::object({{"type", "error"}});
}

Json productionJson(const Grammar& grammar, ProductionId production) {
  return Json::object({{"head", grammar.name(grammar.head(production))},
                       {"body", namesOf(grammar, grammar.body(production))}});
}

}  // namespace sentential::bindings
