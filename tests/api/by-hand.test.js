import assert from "node:assert/strict";
import { test } from "node:test";
import { engine } from "./support/engine.js";

const g = engine.grammar("E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id");
const SHIFT = {};

test("hints lead to the end in both directions", () => {
  for (const [direction, expected] of [
    ["top-down", "2 3 4 6 6"],
    ["bottom-up", "s 6 4 s s 6 3 2"],
  ]) {
    const moves = [];
    while (!g.byHand("id*id", direction, moves).done)
      moves.push(g.byHand("id*id", direction, moves).outlook().hint);
    assert.equal(moves.map(({ production }) => production ?? "s").join(" "), expected);
    assert.deepEqual(g.byHand("id*id", direction, moves).tree, g.trees("id*id").flatTree());
  }
});

test("a dead end names the last good move", () => {
  const hand = g.byHand("id*id", "bottom-up", [
    SHIFT,
    { production: 6 },
    { production: 4 },
    { production: 2 },
    SHIFT,
  ]);
  assert.deepEqual([hand.symbols, hand.matched, hand.canShift, hand.reductions], [["E", "*"], 2, true, []]);
  assert.deepEqual(hand.outlook(), { reachable: false, goodMoves: 3 });
  assert.deepEqual(hand.rows(3, 4), [{ symbols: ["T"], size: 1, offset: 0, matched: 1, input: ["*", "id"] }]);
  assert.deepEqual(g.byHand("id id", "top-down").outlook(), { reachable: false });
});

test("moves stop at the first that does not fit", () => {
  const hand = g.byHand("id", "top-down", [
    { production: 2, position: 0 },
    { production: 6, position: 0 },
    { production: 4, position: 0 },
  ]);
  assert.deepEqual([hand.played, hand.symbols, hand.rows().length], [1, ["T"], 2]);
  assert.match(hand.refused, /F → id does not apply/);
  assert.match(g.byHand("id", "bottom-up", [{ production: 99 }]).refused, /no production 99/);
  assert.throws(() => g.byHand("id", "sideways"), RangeError);
  assert.throws(() => g.byHand("id", "bottom-up", Array(10_001).fill(SHIFT)), {
    name: "LimitError",
    limit: "moves",
  });
});
