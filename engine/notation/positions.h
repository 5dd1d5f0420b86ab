// Places in a UTF-8 text: bytes for the engine, lines and columns for people, UTF-16 units for JavaScript.
#pragma once

#include <string_view>
#include <vector>

namespace sentential {

struct Position {
  int line = 1;
  int column = 1;  // in characters
};

// Made in one pass; every look-up then takes about constant time. The text must outlive it.
class Positions {
 public:
  explicit Positions(std::string_view text);

  Position at(int byte) const;  // for a production, at(grammar.span(production).begin)
  int utf16Offset(int byte) const;
  int byteOffset(int utf16) const;

 private:
  struct Counts {
    int characters = 0;
    int units = 0;
    void add(char byte);
  };
  static constexpr int blockSize = 64;
  Counts before(int byte) const;

  std::string_view text_;
  std::vector<int> lineStarts_{0};
  std::vector<Counts> blocks_;  // what precedes each block of bytes
};

}  // namespace sentential
