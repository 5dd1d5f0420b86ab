import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { cases, engine, grammarFolder, needsGrammars } from "./support/engine.js";
import { ASSIGNMENTS, EXPRESSIONS, OPERATORS, rowText } from "./support/lr.js";

const sortedSets = (sets) =>
  sets.map((entry) => ({ ...entry, first: entry.first.toSorted(), follow: entry.follow.toSorted() }));
const sortedCells = (cells) => cells.map((cell) => JSON.stringify(cell)).sort();

for (const { name, typed, sets, leftRecursive, ll1, lr } of [...cases("course"), ...cases("traps")]) {
  test(`every set and cell: ${name}`, () => {
    const g = engine.grammar(typed);
    assert.deepEqual(sortedSets(g.sets()), sortedSets(sets));
    const recursive = g.overview().leftRecursive.map(({ nonterminal }) => nonterminal);
    assert.deepEqual(recursive.sort(), leftRecursive.toSorted());
    assert.deepEqual(sortedCells(g.ll1().cells), sortedCells(ll1));
    assert.equal(
      g.verdict("ll1").conflictCount,
      ll1.filter(({ productions }) => productions.length > 1).length,
    );
    for (const [method, { stateCount, conflicts, table }] of Object.entries(lr)) {
      const automaton = g.lr(method);
      assert.deepEqual([automaton.stateCount, automaton.conflicts], [stateCount, conflicts], method);
      assert.equal(
        g.verdict(method).conflictFree,
        conflicts.shiftReduce + conflicts.reduceReduce === 0,
        method,
      );
      if (!table) continue;
      const windows = automaton.rows().map(({ cells }) => rowText(g, cells));
      assert.deepEqual(windows, table, method);
      for (const { state, actions, gotos } of automaton.states()) {
        const cells = [
          ...actions.map((cell) => ({
            ...cell,
            column: [...g.terminals, g.endMarker].indexOf(cell.terminal),
          })),
          ...gotos.map((cell) => ({
            goto: cell.state,
            column: g.terminals.length + 1 + g.nonterminals.indexOf(cell.nonterminal),
          })),
        ];
        assert.deepEqual(rowText(g, cells), table[state], `${method}, state ${state}`);
      }
    }
    g.dispose();
  });
}

test("real grammars have Bison's figures", needsGrammars, () => {
  const expected = JSON.parse(readFileSync(join(grammarFolder, "expected.json"), "utf8"));
  for (const [name, { productions, ...methods }] of Object.entries(expected)) {
    const g = engine.grammar(readFileSync(join(grammarFolder, name)));
    assert.equal(g.productions.length - 1, productions, name);
    for (const [method, figures] of Object.entries(methods)) {
      const { stateCount, conflicts } = g.lr(method);
      assert.deepEqual({ stateCount, conflicts }, figures, `${name}, ${method}`);
    }
    const lr1 = methods.lr1 ?? methods.lalr1;
    assert.equal(g.verdict("lr1").conflictFree, lr1.conflicts.shiftReduce === 0, name);
    g.dispose();
  }
});

test("FIRST of a string looks past nullable symbols", () => {
  const g = engine.grammar("S -> A B c\nA -> a | ε\nB -> b | ε");
  assert.deepEqual(g.first(["A", "B"]), { symbols: ["A", "B"], nullable: true, first: ["a", "b"] });
  assert.deepEqual(g.first(["A", "c", "B"]), {
    symbols: ["A", "c", "B"],
    nullable: false,
    first: ["c", "a"],
  });
  assert.deepEqual(g.first(["A", "a", "b"]).first, ["a"]);
  assert.deepEqual(g.first([]), { symbols: [], nullable: true, first: [] });
  assert.throws(() => g.first(["z"]), { name: "RangeError", message: /no symbol "z"/ });
});

test("the overview tells kinds of uselessness and of left recursion apart", () => {
  const g = engine.grammar(
    "S -> S a | P | N H | D K\nP -> Q b | p\nQ -> P c\nH -> N H d | h\nN -> ε\nD -> d D\nK -> k\nU -> a",
  );
  const { useless, leftRecursive, nullable, emptyLanguage } = g.overview();
  assert.deepEqual(
    useless.map(({ symbol, reason }) => `${symbol} ${reason}`),
    ["D unproductive", "K stranded", "U unreachable", "k stranded"],
  );
  assert.deepEqual(
    leftRecursive.map(({ nonterminal, kind }) => `${nonterminal} ${kind}`),
    ["S immediate", "P indirect", "Q indirect", "H hidden"],
  );
  assert.deepEqual([nullable, emptyLanguage], [["N"], false]);
  assert.deepEqual(g.leftRecursion(3)[0].witness, [{ production: 8, dot: 1 }]);
  assert.equal(engine.grammar("S -> a S").overview().emptyLanguage, true);
});

test("LALR(1) states name the LR(1) states that they merge", () => {
  const merged = engine.grammar(ASSIGNMENTS).lr("lalr1").merged();
  assert.deepEqual(merged, [[0], [1], [2], [3], [4, 11], [5, 12], [6], [7, 13], [8, 10], [9]]);
});

test("what precedence settled is kept, and can be switched off", () => {
  const g = engine.grammar(OPERATORS);
  const rulings = g.lr("lalr1").settlements();
  assert.deepEqual(
    rulings.map(
      ({ production, terminal, outcome, reason }) => `${production} ${terminal} ${outcome} ${reason}`,
    ),
    [
      ...["1 < error nonassoc", "1 + shift terminal-tighter", "1 ^ shift terminal-tighter"],
      ...["2 < reduce production-tighter", "2 + reduce left", "2 ^ shift terminal-tighter"],
      ...["3 < reduce production-tighter", "3 + reduce production-tighter", "3 ^ shift right"],
    ],
  );
  assert.equal(g.verdict("lalr1").byPrecedence, true);
  assert.deepEqual(g.lr("lalr1", { precedence: false }).conflicts, { shiftReduce: 9, reduceReduce: 0 });
});

test("the strict reading of LR(0) is noted only where it changes the verdict", () => {
  assert.equal(engine.grammar("S -> S a | b").verdict("lr0").acceptBesideShift, 1);
  assert.equal(engine.grammar("S -> a S | b").verdict("lr0").acceptBesideShift, undefined);
  assert.equal(engine.grammar(EXPRESSIONS).verdict("lr0").acceptBesideShift, undefined);
});

test("an automaton is browsed by window, conflict, search and neighbourhood", () => {
  const g = engine.grammar(EXPRESSIONS);
  const a = g.lr("lr0");
  assert.deepEqual(rowText(g, a.rows(2, 3, { from: 1, to: 3 })[0].cells), { "*": "s7/r2", "(": "r2" });
  const place = ({ state, terminal }) => `${state}${terminal}`;
  assert.deepEqual(a.conflictCells().map(place), ["2*", "9*"]);
  assert.equal(place(a.nextConflict({ state: 2, terminal: "*" })), "9*");
  assert.equal(place(a.nextConflict({ state: 9, terminal: "*" })), "2*");
  assert.equal(place(a.previousConflict({ state: 2 })), "9*");
  assert.equal(g.lr("slr1").nextConflict(), null);
  assert.deepEqual(a.search({ symbol: "*" }), { count: 3, states: [2, 7, 9] });
  assert.deepEqual(a.search({ production: 5, kernel: true }).states, [4, 8, 11]);
  assert.deepEqual(
    [a.prefix(10), a.predecessors(4)],
    [
      ["T", "*", "F"],
      [0, 4, 6, 7],
    ],
  );

  assert.equal(a.neighbourhood(0).edges.length, 22);
  const near = a.neighbourhood(8, { size: 4, maxItems: 1 });
  assert.deepEqual([near.whole, near.states.map(({ state }) => state)], [false, [4, 6, 8, 11]]);
  assert.deepEqual([near.states[0].items.length, near.states[0].itemCount], [1, 7]);
});

test("a bad argument is a RangeError that names it", () => {
  const g = engine.grammar(EXPRESSIONS);
  assert.throws(() => g.lr("lr2"), { name: "RangeError", message: /"method" must be one of/ });
  assert.throws(() => g.lr("lr0").state(12), { name: "RangeError", message: /"state" must be from 0 to 11/ });
  assert.throws(() => g.lr("lr0", { maxStates: 0 }), { name: "RangeError", message: /"maxStates"/ });
  assert.throws(() => g.lr("slr1").merged(), RangeError);
});
