import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { engine, GrammarError, grammarFolder, needsGrammars } from "./support/engine.js";

const REGEX = "R → R '|' R | RR | R* | (R) | a | b";

const leaves = (tree) => (tree.children ? tree.children.flatMap(leaves) : [tree.symbol]);
const grouped = ({ symbol, children }) =>
  !children ? symbol : children.length === 1 ? grouped(children[0]) : `[${children.map(grouped).join(" ")}]`;

function assertWitness(g, { sentence, trees }) {
  const rules = new Set(g.productions.map(({ head, body }) => JSON.stringify([head, body])));
  const check = ({ symbol, children }) => {
    if (!children) return assert.ok(g.terminals.includes(symbol));
    assert.ok(rules.has(JSON.stringify([symbol, children.map((child) => child.symbol)])));
    children.forEach(check);
  };
  assert.equal(trees.length, 2);
  assert.notDeepEqual(trees[0], trees[1]);
  for (const tree of trees) {
    assert.equal(tree.symbol, g.start);
    assert.deepEqual(leaves(tree), sentence);
    check(tree);
  }
}

function repairsOf(text, method) {
  const conflicts = engine.grammar(text).conflicts(method);
  return conflicts.repairs(conflicts.survey().groups[0].cells[0]);
}

function assertRegexOrder(g, options) {
  const read = (input) => grouped(g.parse(input, "slr1", options).tree);
  assert.equal(read("a|ba*"), "[a | [b [a *]]]");
  assert.equal(read("ab|b"), "[[a b] | b]");
  assert.equal(read("a|b|a"), "[[a | b] | a]");
  assert.equal(read("ab(a)"), "[[a b] [( a )]]");
  assert.equal(read("a|b*"), "[a | [b *]]");
}

test("ambiguity() gives a witness, a proof, or how far it looked", () => {
  const g = engine.grammar("E -> E + E | id");
  assert.equal(g.ambiguity().verdict, "ambiguous");
  assertWitness(g, g.ambiguity());
  assert.equal(g.ambiguity().settledByPrecedence, false);
  assert.equal(engine.grammar("%left +\nE -> E + E | id").ambiguity().settledByPrecedence, true);

  const plain = engine.grammar("E -> E + id | id").ambiguity();
  assert.deepEqual([plain.verdict, plain.proof, plain.trees], ["unambiguous", "lalr1", []]);

  const palindromes = engine.grammar("S -> a S a | b S b | ε").ambiguity();
  assert.equal(palindromes.verdict, "unknown");
  assert.match(palindromes.reason, new RegExp(`up to length ${palindromes.length} `));
  assert.throws(() => g.ambiguity({ effort: 0 }), RangeError);
});

test("compare() takes a grammar or a text, and gives the tree of a shortest difference", () => {
  const g = engine.grammar("E -> E + id | id");
  const same = g.compare(g.transform("remove-left-recursion").grammar);
  assert.deepEqual([same.verdict, same.length], ["same-so-far", 60]);

  const lost = g.compare("E -> id + id | id");
  assert.deepEqual([lost.verdict, lost.onlyIn, lost.length], ["different", "this", 5]);
  assert.deepEqual(leaves(lost.tree), lost.sentence);
  assert.equal(g.compare("E -> id + id | id", { maxLength: 4 }).verdict, "same-so-far");
  assert.throws(() => g.compare(""), GrammarError);
});

test("a conflict cites the user's lines, and names its cause and the method that works", () => {
  const text = "S → L=R | R\nL → *R | id\nR → L";
  const g = engine.grammar(text);
  const conflict = g.conflicts("slr1").explain({ state: 2, terminal: "=" });
  assert.deepEqual([conflict.cause, conflict.resolvedBy, conflict.prefix], ["coarse-follow", "lalr1", ["L"]]);
  const [shift, reduce] = conflict.rivals;
  assert.deepEqual(shift.example, { sentence: ["id", "=", "id"], dot: 1 });
  assert.deepEqual(reduce.onlyBefore, ["$"]);
  assert.equal(reduce.items[0].place.line, 3);
  assert.match(text.slice(shift.items[0].place.from, shift.items[0].place.to), /L=R$/);
  assert.equal(g.weakestMethod(), "lalr1");
  assert.equal(g.conflicts("slr1").explain({ state: 0, terminal: "id" }), null);
  assert.throws(() => g.conflicts("slr1").explain({ state: 99, terminal: "=" }), RangeError);
});

test("a conflict from merging names the two LR(1) states", () => {
  const g = engine.grammar("S -> aAd | bBd | aBe | bAe\nA -> c\nB -> c");
  const { groups } = g.conflicts("lalr1").survey();
  assert.deepEqual(
    groups.map(({ cause, cellCount }) => [cause, cellCount]),
    [["merged", 2]],
  );
  const [cell] = groups[0].cells;
  const states = g
    .conflicts("lalr1")
    .explain(cell)
    .rivals.map(({ lr1State }) => lr1State);
  assert.deepEqual(states.toSorted(), g.lr("lalr1").merged()[cell.state].toSorted());
});

test("the regular-expression exercise, by hand", () => {
  const g = engine.grammar(REGEX);
  const table = g.lr("slr1");
  assert.deepEqual([table.stateCount, table.conflicts], [11, { shiftReduce: 10, reduceReduce: 0 }]);
  assert.deepEqual(
    g
      .conflicts("slr1")
      .survey()
      .groups.map(({ pattern, cellCount }) => [pattern, cellCount]),
    [["operators", 10]],
  );
  const choices = table.conflictCells().map(({ state, terminal, actions: [shift, reduce] }) => {
    const reduces = reduce.production === 1 ? terminal === "|" : terminal !== "*";
    return { state, terminal, action: reduces ? reduce : shift };
  });
  assertRegexOrder(g, { choices });
});

test("the regular-expression exercise, by declarations and by layers", () => {
  const [declared, layered] = repairsOf(REGEX, "slr1");
  assert.deepEqual(
    [declared.kind, declared.conflictsAfter, declared.rewritten],
    ["declare-precedence", 0, false],
  );
  const g = engine.grammar(declared.text);
  assert.equal(g.lr("slr1").stateCount, 11);
  assertRegexOrder(g);
  const { count, rulings } = g.conflicts("slr1").settled();
  assert.equal(count, 10);
  assert.deepEqual(
    rulings
      .filter(({ production, terminal }) => production === 2 && terminal === "a")
      .map(({ via, outcome, reason }) => [via, outcome, reason]),
    [["CONCAT", "reduce", "left"]],
  );
  assertRegexOrder(engine.grammar(layered.text));
  assert.equal(engine.grammar(layered.text).ambiguity().verdict, "unambiguous");
});

test("declared operators get their usual order, among those already declared", () => {
  const [{ text }] = repairsOf("%left *\nE -> E ^ E | E * E | E + E | E - E | - E | ( E ) | id", "lalr1");
  const read = (input) => grouped(engine.grammar(text).parse(input, "lalr1").tree);
  assert.equal(read("id-id*id^id^id+id"), "[[id - [id * [id ^ [id ^ id]]]] + id]");
  assert.equal(read("-id*id"), "[[- id] * id]");
});

test("a repair of a yacc file keeps its comments and actions", () => {
  const text =
    "%token IF ELSE X\n%%\n/* statements */\ns: IF s { one(); }\n | IF s ELSE s { two(); }\n | X ;\n";
  const [declared, split] = repairsOf(text, "lalr1");
  assert.deepEqual(
    [declared.kind, declared.removed, declared.added],
    ["declare-nearest", [], ["%precedence IF", "%precedence ELSE"]],
  );
  assert.equal(
    grouped(engine.grammar(declared.text).parse("IF IF X ELSE X", "lalr1").tree),
    "[IF [IF X ELSE X]]",
  );
  assert.deepEqual([split.kind, split.rewritten, split.conflictsAfter], ["matched-and-open", true, 0]);
});

test("precedence that would lose a sentence is not offered", () => {
  const text = "S -> E * z\nE -> E + E | E * E | id";
  for (const repair of repairsOf(text, "lalr1").filter(({ conflictsAfter }) => conflictsAfter === 0))
    assert.ok(engine.grammar(repair.text).parse("id + id * z", "lalr1").accepted, repair.text);
  assert.deepEqual(repairsOf("S -> a S a | b S b | ε", "lalr1"), []);
});

test("repairs by transformation", () => {
  const outcomes = (text, method) =>
    repairsOf(text, method).map(({ kind, conflictsAfter }) => `${kind} ${conflictsAfter}`);
  assert.deepEqual(outcomes("E -> E + id | id", "ll1"), ["remove-left-recursion 0"]);
  assert.deepEqual(outcomes("S -> a b | a c", "ll1"), ["left-factor 0"]);
  assert.deepEqual(outcomes("S -> A | a c\nA -> a b", "ll1"), ["make-ll1 0"]);
  assert.deepEqual(outcomes("E -> E + E | E * E | id", "ll1")[0], "layer-operators 0");
  assert.deepEqual(outcomes("S -> A x y | a x z\nA -> a", "lr1"), ["substitute 0"]);
});

test("hundreds of conflicts are grouped, and fetched by range", () => {
  const operators = Array.from({ length: 20 }, (_, at) => `E op${at} E`).join(" | ");
  const conflicts = engine.grammar(`E -> ${operators} | id`).conflicts("lalr1");
  const { cellCount, groupCount, undecided } = conflicts.survey();
  assert.deepEqual([cellCount, groupCount, undecided], [400, 1, 0]);
  assert.equal(conflicts.cells(0, 390, 500).length, 10);
});

test("every seeded ambiguity of the real grammars is found", needsGrammars, () => {
  const folder = join(grammarFolder, "ambiguous");
  for (const name of readdirSync(folder)) {
    const g = engine.grammar(readFileSync(join(folder, name)));
    const result = g.ambiguity();
    assert.equal(result.verdict, name.endsWith(".0.y") ? "unambiguous" : "ambiguous", name);
    if (result.verdict === "ambiguous") assertWitness(g, result);
    g.dispose();
  }
});
