#include "explain/compare.h"

#include <doctest/doctest.h>

#include "support/grammars.h"
#include "support/language.h"

using namespace sentential;
using namespace sentential::test;

TEST_CASE("a rewrite that loses a sentence is caught with the shortest one") {
  const Grammar first = grammarOf("S -> a S b | ε");
  const Comparison result = compareLanguages(first, grammarOf("S -> a a S b b | a b"));
  CHECK(result.different);
  CHECK(result.inFirst);
  CHECK(result.sentence.empty());
  CHECK(isParseTree(first, result.tree, {}));

  const Comparison gained = compareLanguages(first, grammarOf("S -> a S b | ε | a a a c"));
  CHECK(gained.sentence == Sentence{"a", "a", "a", "c"});
  CHECK_FALSE(gained.inFirst);
}

TEST_CASE("agreement is a proof only for equal productions or finite languages") {
  const Comparison endless = compareLanguages(grammarOf("S -> S a | a"), grammarOf("T -> a T | a"));
  CHECK_FALSE(endless.different);
  CHECK_FALSE(endless.proved);
  CHECK(endless.length == 60);
  CHECK(compareLanguages(grammarOf("S -> S a | b"), grammarOf("S -> b | S a")).proved);
  CHECK(compareLanguages(grammarOf("S -> a b | a"), grammarOf("S -> a B\nB -> b | ε")).proved);
}

TEST_CASE("random pairs: the comparison agrees with listing both languages") {
  constexpr int length = 5;
  Random random(11);
  int same = 0;
  for (int round = 0; round < 300; ++round) {
    const Grammar first = randomGrammar(random, {.terminals = 2});
    Draft draft = first.draft();
    if (draft.rules.size() > 1) draft.rules.erase(draft.rules.begin() + round % sizeOf(draft.rules));
    const Grammar second(draft);
    INFO(show(first), "against\n", show(second));
    const std::set<Sentence> ours = sentencesUpTo(first, length);
    const std::set<Sentence> theirs = sentencesUpTo(second, length);
    const Comparison result = compareLanguages(first, second, {.maxLength = length});
    REQUIRE(result.different == (ours != theirs));
    same += !result.different;
    if (!result.different) continue;
    CHECK(ours.count(result.sentence) == result.inFirst);
    CHECK(theirs.count(result.sentence) == !result.inFirst);
    for (const Sentence& sentence : ours)
      CHECK((sizeOf(sentence) >= result.length || theirs.count(sentence) == 1));
  }
  CHECK(same > 30);
  CHECK(same < 270);
}
