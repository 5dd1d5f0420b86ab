import assert from "node:assert/strict";
import { test } from "node:test";
import { engine } from "./support/engine.js";

const CHOMSKY = "S -> A B | B C\nA -> B A | a\nB -> C C | b\nC -> A B | a";

test("the Earley chart lists each item with its reason", () => {
  const chart = engine.grammar("S -> S a | b").earley("b a");
  assert.deepEqual([chart.accepted, chart.setCount, chart.entryCount, chart.accepting], [true, 3, 9, 7]);
  assert.deepEqual(chart.sets(), [
    { from: 0, to: 3 },
    { from: 3, to: 6, token: "b" },
    { from: 6, to: 9, token: "a" },
  ]);
  assert.deepEqual(chart.entries(2, 5), [
    { set: 0, production: 2, dot: 0, origin: 0, rule: "predict", from: 0 },
    { set: 1, production: 2, dot: 1, origin: 0, rule: "scan", from: 2 },
    { set: 1, production: 0, dot: 1, origin: 0, rule: "complete", from: 0, by: 3 },
  ]);
  assert.deepEqual(chart.entries(9, 99), []);
});

test("the chart of a rejected input ends where it fails", () => {
  const { accepted, setCount, accepting } = engine.grammar("S -> S a | b").earley("b b a");
  assert.deepEqual([accepted, setCount, accepting], [false, 2, undefined]);
});

test("the CYK triangle of baaba", () => {
  const cyk = engine.grammar(CHOMSKY).cyk("baaba");
  assert.deepEqual([cyk.accepted, cyk.converted, cyk.size], [true, false, 5]);
  assert.deepEqual(
    cyk.rows().map((row) => row.map((cell) => cell.join(""))),
    [["B", "AC", "AC", "B", "AC"], ["SA", "B", "SC", "SA"], ["", "B", "B"], ["", "SAC"], ["SAC"]],
  );
  assert.deepEqual(cyk.rows(4, 9, { most: 1 }), [[["S"]]]);
  assert.deepEqual(cyk.cell(1, 2), {
    symbols: ["B"],
    reasons: [{ head: "B", body: ["C", "C"], production: 5, split: 1 }],
  });
  assert.throws(() => cyk.cell(3, 3), RangeError);
});

test("CYK converts other grammars, and has a limit", () => {
  const g = engine.grammar("S -> a S b | ε");
  const cyk = g.cyk("aabb");
  assert.deepEqual(
    [cyk.accepted, cyk.converted, g.cyk("").accepted, g.cyk("aab").accepted],
    [true, true, true, false],
  );
  assert.ok(
    cyk
      .productions(1)
      .every(({ head, body }) => body.length === 2 || head === cyk.start || g.terminals.includes(body[0])),
  );
  assert.throws(() => g.cyk("a".repeat(2001)), { name: "LimitError", limit: "tokens", value: 2000 });
  assert.deepEqual(engine.grammar("S -> a S").cyk("a").rows(), [[[]]]);
});

test("a normal form that is too large is named as the cause", () => {
  const rules = Array.from({ length: 350 }, (_, at) => `A${at} -> A${at + 1} | a${at} A${at + 1}`);
  const g = engine.grammar(`${rules.join("\n")}\nA350 -> b`);
  assert.throws(() => g.cyk("b"), { limit: "productions", message: /Chomsky normal form/ });
});
