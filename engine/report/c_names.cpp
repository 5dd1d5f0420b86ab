#include "report/c_names.h"

#include <map>
#include <utility>

namespace sentential {
namespace {

bool isPlain(char byte) {
  return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || (byte >= '0' && byte <= '9') ||
         byte == '_';
}

bool isControl(char byte) { return static_cast<unsigned char>(byte) < 0x20 || byte == 0x7F; }

std::string_view punctuationName(char byte) {
  static constexpr std::pair<char, std::string_view> names[] = {
      {'+', "PLUS"},   {'-', "MINUS"},    {'*', "STAR"},       {'/', "SLASH"},    {'(', "LPAREN"},
      {')', "RPAREN"}, {'[', "LBRACKET"}, {']', "RBRACKET"},   {'{', "LBRACE"},   {'}', "RBRACE"},
      {'<', "LESS"},   {'>', "GREATER"},  {'=', "EQUAL"},      {',', "COMMA"},    {';', "SEMICOLON"},
      {':', "COLON"},  {'.', "DOT"},      {'!', "BANG"},       {'?', "QUESTION"}, {'|', "BAR"},
      {'&', "AND"},    {'^', "CARET"},    {'%', "PERCENT"},    {'#', "HASH"},     {'@', "AT"},
      {'~', "TILDE"},  {'$', "DOLLAR"},   {'\\', "BACKSLASH"}, {'"', "QUOTE"},    {'`', "BACKTICK"},
      {'\'', "prime"}, {' ', "SPACE"},
  };
  for (const auto& [character, name] : names)
    if (character == byte) return name;
  return {};
}

std::string spellOut(std::string_view name) {
  constexpr std::size_t longest = 48;
  std::string text;
  for (std::size_t at = 0; at < name.size() && text.size() < longest; ++at) {
    const char byte = name[at];
    const bool afterPlain = at > 0 && isPlain(name[at - 1]);
    const bool beforePlain = at + 1 < name.size() && isPlain(name[at + 1]);
    if ((byte == '-' || byte == ' ' || byte == '.') && afterPlain && beforePlain) continue;
    const bool continuesCharacter = (byte & 0xC0) == 0x80;
    if (at > 0 && !(isPlain(byte) && afterPlain) && !continuesCharacter) text += '_';
    if (isPlain(byte)) {
      text += byte;
    } else if (const std::string_view word = punctuationName(byte); !word.empty()) {
      text += word;
    } else {
      if (!continuesCharacter) text += 'x';
      for (const int shift : {4, 0}) text += "0123456789ABCDEF"[(byte >> shift) & 0xF];
    }
  }
  return text;
}

}  // namespace

std::vector<std::string> cIdentifiers(const Grammar& grammar) {
  std::vector<std::string> identifiers;
  std::map<std::string, int> lastSuffix;  // has a key for every identifier in use
  for (Symbol symbol = 0; symbol < grammar.symbolCount(); ++symbol) {
    const std::string base = symbol == grammar.endMarker()        ? "END_OF_INPUT"
                             : symbol == grammar.augmentedStart() ? "main"
                             : grammar.isTerminal(symbol)         ? "T_" + spellOut(grammar.name(symbol))
                                                                  : "parse_" + spellOut(grammar.name(symbol));
    std::string identifier = base;
    while (!lastSuffix.try_emplace(identifier, 1).second)
      identifier = base + "_" + std::to_string(++lastSuffix[base]);
    identifiers.push_back(std::move(identifier));
  }
  return identifiers;
}

std::string cString(std::string_view text) {
  std::string literal = "\"";
  for (const char byte : text) {
    if (isControl(byte)) {
      literal += '\\';
      for (const int shift : {6, 3, 0}) literal += static_cast<char>('0' + ((byte >> shift) & 7));
      continue;
    }
    // Two question marks begin a trigraph.
    if (byte == '"' || byte == '\\' || (byte == '?' && literal.back() == '?')) literal += '\\';
    literal += byte;
  }
  return literal + '"';
}

std::string cCommentText(std::string_view text) {
  std::string comment;
  for (const char byte : text) {
    const char last = comment.empty() ? ' ' : comment.back();
    if ((last == '*' && byte == '/') || (last == '/' && byte == '*') || (last == '?' && byte == '?'))
      comment += ' ';
    comment += isControl(byte) ? ' ' : byte;
  }
  return comment;
}

}  // namespace sentential
