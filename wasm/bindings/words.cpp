#include "bindings/words.h"

namespace sentential::bindings {

Json indexJson(int index) { return index == none ? Json() : Json(index); }

Json wordsJson(const Words& words) {
  static constexpr const char* kinds[] = {"text", "terminal", "nonterminal", "production", "item", "state"};
  return arrayOf(words.pieces(), [](const Word& word) {
    return Json::object({{"kind", kinds[static_cast<int>(word.kind)]},
                         {"text", word.text},
                         {"number", indexJson(word.number)},
                         {"dot", indexJson(word.dot)}});
  });
}

}  // namespace sentential::bindings
