import assert from "node:assert/strict";
import test from "node:test";
import { engine } from "./support/engine.js";
import { ASSIGNMENTS, EXPRESSIONS, OPERATORS, rowText } from "./support/lr.js";

const allSteps = (walk) => Array.from({ length: walk.stepCount() }, (_, index) => walk.step(index));

test("the item sets grow in the Dragon Book's order", () => {
  const walk = engine.grammar(EXPRESSIONS).lrSteps("slr1").itemSets();
  const told = allSteps(walk).map(({ kind, goto, closure, state, fresh }) => {
    if (kind === "goto") return `${goto.from}${goto.symbol}${fresh ? "→" : "="}${state}`;
    return kind === "closure" ? `+${closure.nonterminal}` : kind;
  });
  assert.equal(
    told.join(" "),
    "start +E +T +F 0E→1 0T→2 0F→3 0(→4 +E +T +F 0id→5 1+→6 +T +F 2*→7 +F 4E→8 4T=2 4F=3 4(=4 4id=5 " +
      "6T→9 6F=3 6(=4 6id=5 7F→10 7(=4 7id=5 8)→11 8+=6 9*=7 done",
  );
  assert.equal(told[walk.stepOf(7)], "2*→7");
  assert.throws(() => walk.step(told.length), RangeError);
});

test("an LR(1) closure says where each lookahead comes from", () => {
  const walk = engine.grammar(ASSIGNMENTS).lrSteps("lr1").itemSets();
  const ofL = walk.step(2);
  assert.deepEqual(ofL.closure, {
    nonterminal: "L",
    cause: 1,
    gifts: [{ item: 1, lookaheads: ["="], inherited: false }],
  });
  assert.deepEqual(ofL.items[3], { production: 3, dot: 0, kernel: false, lookaheads: ["="], added: true });
  const ofR = walk.step(3);
  assert.deepEqual(ofR.items[3], {
    production: 3,
    dot: 0,
    kernel: false,
    lookaheads: ["=", "$"],
    gained: ["$"],
  });
  assert.deepEqual(
    ofR.closure.gifts.map(({ item }) => item),
    [2, 5],
  );
});

test("merging names the conflicts that it makes", () => {
  const g = engine.grammar("S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c");
  const { members, merged, newConflicts } = g.lrSteps("lalr1").merge(6);
  const lookaheads = ({ items }) =>
    items.map((item) => `${item.production}${item.lookaheads.join("")}`).sort();
  assert.deepEqual([...members, merged].map(lookaheads), [
    ["5d", "6e"],
    ["5e", "6d"],
    ["5de", "6de"],
  ]);
  assert.deepEqual(newConflicts, ["d", "e"]);
  const cut = g.lrSteps("lalr1").merge(6, { maxMembers: 1 });
  assert.deepEqual([cut.members.length, cut.memberCount], [1, 2]);
});

test("a row is filled by its transitions, its complete items and then precedence", () => {
  const g = engine.grammar(OPERATORS);
  const walk = g.lrSteps("slr1").table();
  const row = allSteps(walk).slice(walk.stepOf(7), walk.stepOf(8));
  assert.deepEqual(
    row.map(({ kind, symbols }) => `${kind} ${symbols.join("")}`),
    ["shift <", "shift +", "shift ^", "reduce <+^$", "precedence <+^"],
  );
  assert.deepEqual(rowText(g, row[3].cells), { "<": "s3/r2", "+": "s4/r2", "^": "s5/r2", $: "r2" });
  assert.deepEqual(rowText(g, row[4].cells), { "<": "r2", "+": "r2", "^": "s5", $: "r2" });
  assert.equal(row[4].settlements.length, 3);
});

test("SLR(1) and LALR(1) differ in one cell of the assignment grammar", () => {
  const g = engine.grammar(ASSIGNMENTS);
  const comparison = g.compareLr("slr1", "lalr1");
  assert.deepEqual(comparison.summary(), { rowCount: 10, differenceCount: 1, differingRowCount: 1 });
  assert.deepEqual(comparison.difference(0), { row: 2, column: 0, symbol: "=", first: 2, second: 2 });
  const [{ first, second, differing }] = comparison.rows(2, 3);
  assert.deepEqual(
    [rowText(g, first.cells)["="], rowText(g, second.cells)["="], differing],
    ["s6/r5", "s6", [0]],
  );
});

test("an LR(1) state stands beside the state that merges it", () => {
  const rows = engine.grammar(ASSIGNMENTS).compareLr("lr1", "lalr1").rows();
  const differing = rows.filter((row) => row.differing.length > 0);
  assert.equal(rows.length, 14);
  assert.deepEqual(
    differing.map(({ first, second }) => [first.state, second.state]),
    [
      [12, 5],
      [13, 7],
      [10, 8],
    ],
  );
});
