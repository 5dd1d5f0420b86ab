// The input of a parse, and its tokens.
#include "bindings/parse.h"
#include "bindings/query.h"
#include "notation/positions.h"

namespace sentential::bindings {
namespace {

// A key is one of these, then the text, or else each name with its terminator. UTF-8 has no byte 0xFF.
constexpr char textMark = 't';
constexpr char packedTerminator = '\0';
constexpr char listedTerminator = '\xFF';

Input inputOfKey(const Grammar& grammar, std::string_view key) {
  if (key[0] == textMark) return tokenize(grammar, key.substr(1));
  std::vector<std::string> names;
  for (std::size_t at = 1; at < key.size(); at += names.back().size() + 1) {
    names.emplace_back(key.substr(at, key.find(key[0], at) - at));
    limits::inputTokens.check(sizeOf(names) - 1);  // the last may be the end marker
  }
  return inputOfNames(grammar, names);
}

Json inputTokens(Session& session, const Value& args) {
  const Input& input = parseInput(session, args);
  const Positions positions(input.text);
  return arrayOf(args.range(input.size()), [&](int at) {
    return Json::object({{"name", input.name(session.grammar(), at)},
                         {"known", input.symbols[at] != none},
                         {"begin", positions.utf16Offset(input.spans[at].begin)},
                         {"end", positions.utf16Offset(input.spans[at].end)}});
  });
}

Json inputNames(Session& session, const Value& args) {
  const Input& input = parseInput(session, args);
  return arrayOf(IndexRange{0, input.size()},
                 [&](int at) { return Json(input.name(session.grammar(), at)); });
}

const Queries queries{{"inputTokens", inputTokens}, {"inputNames", inputNames}};

}  // namespace

std::string inputKey(const Value& args) {
  if (const Value packed = args["packedNames"]; packed.given()) return packedTerminator + packed.text();
  const Value input = args["input"];
  if (input.isText()) return textMark + input.text();
  if (!input["length"].given()) input.reject("a string, or an array of token names");
  limits::inputTokens.check(input["length"].integer() - 1);
  std::string key{listedTerminator};
  for (const Value& name : input.elements()) {
    if (!name.isText()) input.reject("a string, or an array of token names");
    key += name.text() + listedTerminator;
  }
  return key;
}

const Input& parseInput(Session& session, const Value& args) {
  const std::string key = inputKey(args);
  return session.memo<Input>("input", key, [&] { return inputOfKey(session.grammar(), key); });
}

}  // namespace sentential::bindings
