// Results cross into JavaScript as JSON text: one string is far cheaper than many small objects.
#pragma once

#include <concepts>
#include <initializer_list>
#include <string>
#include <string_view>

#include "grammar/action.h"
#include "grammar/grammar.h"

namespace sentential::bindings {

class Json {
 public:
  Json() = default;  // absent: left out of an object, null elsewhere
  Json(bool value) : text_(value ? "true" : "false") {}
  template <std::integral Integer>
  Json(Integer value) : text_(digits(static_cast<long long>(value))) {}
  Json(std::string_view value);
  Json(const std::string& value) : Json(std::string_view(value)) {}
  Json(const char* value) : Json(std::string_view(value)) {}

  static Json array();
  Json& push(const Json& element);                // onto an array
  Json& set(const char* key, const Json& value);  // onto an object
  std::string_view text() const { return text_.empty() ? std::string_view("null") : text_; }

  struct Member;
  static Json object(std::initializer_list<Member> members = {});

 private:
  static std::string digits(long long value);
  void reopen();

  std::string text_;
};

struct Json::Member {
  const char* key;
  Json value;
};

template <class Range, class Convert>
Json arrayOf(const Range& range, Convert convert) {
  Json result = Json::array();
  for (const auto& element : range) result.push(convert(element));
  return result;
}

template <class Range>
Json arrayOf(const Range& range) {
  return arrayOf(range, [](const auto& element) { return Json(element); });
}

template <class Range>
Json namesOf(const Grammar& grammar, const Range& symbols) {
  return arrayOf(symbols, [&](Symbol symbol) { return Json(grammar.name(symbol)); });
}

// The API's Action and Production.
Json actionJson(const Grammar& grammar, Action action);
Json productionJson(const Grammar& grammar, ProductionId production);

}  // namespace sentential::bindings
