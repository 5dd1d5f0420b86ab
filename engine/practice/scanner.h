// Cuts an answer into a grammar's symbols and the signs around them, with or without spaces between.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/grammar.h"

namespace sentential::practice {

enum class Sign { None, Arrow, Dot, Empty, Nothing, Open, Close, Comma, Semicolon, Slash, Bar, Newline };

// Where the grammar has a terminal such as "," a token is both a symbol and a sign, and its reader decides.
// A quoted one is never a sign.
struct Token {
  std::string text;
  Symbol symbol = none;
  Sign sign = Sign::None;
  bool glued = false;  // to the token before it

  bool unknown() const { return symbol == none && sign == Sign::None; }
  bool separates() const { return sign >= Sign::Comma; }
};
using Tokens = std::span<const Token>;

class Scanner {
 public:
  // With no names yet.
  Scanner();
  explicit Scanner(const Grammar& grammar);
  void add(std::string_view name, Symbol symbol);

  // The split that leaves the fewest characters unknown, and of those the one with the longest token first.
  std::vector<Token> scan(std::string_view text) const;
  // The name, in quotes if it could be taken for anything else.
  std::string spell(const std::string& name) const;

 private:
  struct Spelling {
    std::string text;
    Symbol symbol;
    Sign sign;
    bool wholeWord;
  };
  struct Piece;
  void addWords(std::string_view list, Symbol symbol, Sign sign);
  Piece bestPiece(std::string_view text, int at, const std::vector<Piece>& later) const;

  std::vector<std::vector<Spelling>> byFirstByte_;
};

// With ASCII for typographic look-alikes, subscript digits and unusual spaces.
std::string plainText(std::string_view text);
std::string_view trimmed(std::string_view text);
// The trimmed pieces between any of the separating bytes, empty ones too.
std::vector<std::string> piecesOf(std::string_view text, std::string_view separators);
std::string textOf(Tokens tokens);
// None unless the text is all digits.
int numberIn(std::string_view text);
bool isWordByte(char byte);
// Adds `piece` to `text`, after the separator unless it is the first.
void append(std::string& text, std::string_view separator, std::string_view piece);

}  // namespace sentential::practice
