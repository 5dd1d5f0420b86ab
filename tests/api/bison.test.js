import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import test, { after } from "node:test";
import { engine } from "./support/engine.js";

const ROUNDS = 150;
const folder = mkdtempSync(join(tmpdir(), "sentential-"));
after(() => rmSync(folder, { recursive: true }));

function randomYacc(seed, withPrecedence) {
  let state = seed;
  const below = (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  const several = (count, make) => Array.from({ length: count }, make);
  const any = (choices) => choices[below(choices.length)];
  const heads = ["A", "B", "C", "D", "E"].slice(0, 1 + below(5));
  const tokens = ["a", "b", "c", "d"];
  const kinds = ["%left", "%right", "%nonassoc", "%precedence"];
  const levels = withPrecedence ? ["a c", "b", "d"].slice(0, 2 + below(2)) : [];
  const body = () => {
    const symbols = several(below(4), () => any(below(2) ? heads : tokens)).join(" ") || "%empty";
    return withPrecedence && below(3) === 0 ? `${symbols} %prec ${any(tokens)}` : symbols;
  };
  return [
    `%token ${tokens.join(" ")}`,
    ...levels.map((names) => `${any(kinds)} ${names}`),
    "%%",
    ...heads.map((head) => `${head}: ${several(2 + below(2), body).join(" | ")} ;`),
  ].join("\n");
}

/** Undefined where the language is empty, which Bison refuses. */
function bisonFigures(text, type) {
  // A wrong %expect stops Bison between its report and the slow writing of a parser.
  writeFileSync(join(folder, "g.y"), `%expect 9999\n${text}`);
  const args = ["-Wnone", "--report=state", `-Flr.type=${type}`, "g.y"];
  const { stderr, error } = spawnSync("bison", args, {
    cwd: folder,
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C" },
  });
  assert.ifError(error);
  if (/does not derive any sentence/.test(stderr)) return undefined;
  assert.match(stderr, /9999 expected/);
  const report = readFileSync(join(folder, "g.output"), "utf8");
  const sum = (kind) =>
    [...report.matchAll(new RegExp(`(\\d+) ${kind}`, "g"))].reduce((all, [, n]) => all + +n, 0);
  return {
    stateCount: report.match(/^State \d+$/gm).length - 1,
    conflicts: { shiftReduce: sum("shift/reduce"), reduceReduce: sum("reduce/reduce") },
  };
}

for (const withPrecedence of [false, true]) {
  test(`states and conflicts are Bison's on random grammars ${withPrecedence ? "with" : "without"} precedence`, () => {
    const seen = { tables: 0, settled: 0, dropped: 0 };
    for (let round = 0; round < ROUNDS; ++round) {
      const text = randomYacc(round * 7919 + 1, withPrecedence);
      const g = engine.grammar(text);
      // Bison 3.8's canonical states depend on where a useless rule stands, so there it gets the reduced grammar.
      const reduced = g.productions.length - 1 < text.match(/[:|]/g).length ? g.text("yacc") : text;
      for (const [method, type] of Object.entries({ lalr1: "lalr", lr1: "canonical-lr" })) {
        const expected = bisonFigures(method === "lr1" ? reduced : text, type);
        if (!expected) break;
        const { stateCount, conflicts, conflictFree, settlementCount, droppedStateCount } = g.lr(method);
        assert.deepEqual({ stateCount, conflicts }, expected, `${method} of\n${text}`);
        assert.equal(g.verdict(method).conflictFree, conflictFree, text);
        seen.tables++;
        seen.settled += Math.sign(settlementCount);
        seen.dropped += Math.sign(droppedStateCount);
      }
      g.dispose();
    }
    assert.ok(seen.tables > ROUNDS, "most grammars have a language");
    if (withPrecedence) assert.ok(seen.settled > 50 && seen.dropped > 10, JSON.stringify(seen));
  });
}
