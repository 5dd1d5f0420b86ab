import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { cases, engine, grammarFolder, LimitError, needsGrammars } from "./support/engine.js";
import { decodeEntities, grammarWith, HOSTILE, shown } from "./support/hostile.js";

const expressions = engine.grammar("E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id");
const hostile = engine.grammar(grammarWith(HOSTILE));

function csvRows(text) {
  const rows = [[]];
  for (const [, quoted, bare, end] of text.matchAll(/(?:"((?:[^"]|"")*)"|([^",\r\n]*))(,|\r\n)/gy)) {
    rows.at(-1).push(bare ?? quoted.replaceAll('""', '"'));
    if (end !== ",") rows.push([]);
  }
  return rows.slice(0, -1);
}

function markdownRows(text) {
  const cellsOf = (line) =>
    [...line.slice(1).matchAll(/((?:\\.|[^|\\])*)\|/g)].map(([, cell]) => cell.trim());
  const plain = (cell) =>
    decodeEntities(
      cell
        .replace(/^\*\*(.*)\*\*$/, "$1")
        .replaceAll("<br>", "\n")
        .replace(/\\(.)/g, "$1"),
    );
  const lines = text.split("\n").filter((line) => line.startsWith("|"));
  return lines.toSpliced(1, 1).map((line) => cellsOf(line).map(plain));
}

function htmlRows(text) {
  const plain = (cell) => decodeEntities(cell.replaceAll("<br>", "\n").replace(/<.*?>/g, ""));
  const rows = text.split("\n").filter((line) => line.startsWith("<tr>") && !line.includes("colspan"));
  return rows.map((row) => [...row.matchAll(/<t[hd]\b.*?>(.*?)<\/t[hd]>/g)].map(([, cell]) => plain(cell)));
}

const unguarded = (rows) => rows.map((row) => row.map((cell) => cell.replace(/^'(?=[-=+@].)/, "")));
const READERS = { csv: (text) => unguarded(csvRows(text)), markdown: markdownRows, html: htmlRows };
const svgTexts = (svg) =>
  [...svg.matchAll(/<text.*?>(.*?)<\/text>/g)].map(([, text]) => decodeEntities(text.replace(/<.*?>/g, "")));

for (const [format, rowsOf] of Object.entries(READERS)) {
  test(`the LR and LL(1) tables of the course read back from ${format}`, () => {
    for (const { name, typed, lr, ll1 } of cases("course")) {
      const g = engine.grammar(typed);
      const filled = (header, row) =>
        row.map((cell, at) => [header[at], cell]).filter(([, cell], at) => at > 0 && cell);
      const sorted = (cells) =>
        Object.fromEntries(cells.map(([symbol, cell]) => [symbol, cell.split("/").sort()]));
      for (const [method, { table }] of Object.entries(lr)) {
        if (!table) continue;
        const [header, ...rows] = rowsOf(g.report("lr", format, { method }));
        assert.deepEqual(
          rows.map((row) => sorted(filled(header, row))),
          table.map((row) => sorted(Object.entries(row))),
          `${name} ${method}`,
        );
      }
      const text = (number) =>
        `${g.productions[number].head} → ${g.productions[number].body.join(" ") || "ε"}`;
      const [header, ...rows] = rowsOf(g.report("ll1", format));
      assert.deepEqual(
        rows.flatMap((row) => filled(header, row).map((cell) => [row[0], ...cell])).sort(),
        ll1.map((cell) => [cell.nonterminal, cell.terminal, cell.productions.map(text).join("\n")]).sort(),
        name,
      );
    }
  });

  test(`hostile symbols stay text in ${format}`, () => {
    const [header, ...rows] = rowsOf(hostile.report("lr", format));
    assert.deepEqual(header, ["State", ...HOSTILE.map(shown), "⊣", "S"]);
    assert.deepEqual(new Set(rows.map((row) => row.length)), new Set([header.length]));
    const table = { columns: ["Name"], rows: HOSTILE.map((name) => [name]) };
    assert.deepEqual(rowsOf(hostile.report("table", format, { table })).slice(1), table.rows);
  });
}

test("no CSV cell is a formula", () => {
  const parts = ["productions", "sets", "ll1", "items", "lr", "trace", "earley", "derivation"];
  const cells = csvRows(hostile.report(parts, "csv", { input: HOSTILE })).flat();
  assert.ok(cells.includes("'=1+1"));
  assert.deepEqual(
    cells.filter((cell) => /^\s*[-=+@]./s.test(cell)),
    [],
  );
});

test("hostile symbols stay text in SVG, and in what Graphviz makes of DOT", () => {
  const leaves = HOSTILE.map(shown);
  assert.deepEqual(svgTexts(hostile.report("tree", "svg", { input: HOSTILE })), ["S", ...leaves]);
  for (const what of ["tree", "automaton"]) {
    const input = hostile.report(what, "dot", { input: HOSTILE });
    const { status, stdout, stderr } = spawnSync("dot", ["-Tsvg"], {
      input,
      encoding: "utf8",
      maxBuffer: 1 << 26,
    });
    assert.deepEqual([status, stderr], [0, ""]);
    const texts = new Set(svgTexts(stdout));
    assert.deepEqual(
      leaves.filter((name) => !texts.has(name)),
      [],
    );
  }
});

test("LaTeX is ASCII with balanced braces, and holds no command of the user's", () => {
  for (const [what, format] of [
    ["solution", "latex"],
    ["tree", "forest"],
    ["tree", "tikz"],
  ]) {
    const source = hostile.report(what, format, { input: HOSTILE });
    assert.match(source, /^[ -~\n]*$/);
    assert.equal(source.split("\\end{document}").length, 2);
    const bare = source.replace(/\\./g, "");
    assert.equal(bare.split("{").length, bare.split("}").length);
    assert.doesNotMatch(bare, /[$%~^]/);
  }
});

test("a trace is the textbook's", () => {
  const rows = csvRows(expressions.report("trace", "csv", { input: "id*id", method: "slr1" }));
  assert.deepEqual(rows.slice(0, 3), [
    ["Step", "Stack", "Symbols", "Input", "Action"],
    ["1", "0", "", "id * id $", "shift 5"],
    ["2", "0 5", "id", "* id $", "reduce by F → id"],
  ]);
  assert.deepEqual(rows.at(-1), ["9", "0 1", "E", "$", "accept"]);
});

test("a choice in a conflicting cell changes the trace and the tree", () => {
  const g = engine.grammar("E -> E + E | a");
  const options = { input: "a + a + a", method: "slr1" };
  const { state, terminal, actions } = g.lr("slr1").conflictCells()[0];
  const chosen = { ...options, choices: [{ state, terminal, action: actions[1] }] };
  assert.deepEqual(svgTexts(g.report("tree", "svg", options)).join(""), "EEa+EEa+Ea");
  assert.deepEqual(svgTexts(g.report("tree", "svg", chosen)).join(""), "EEEa+Ea+Ea");
  assert.match(g.report("trace", "text", chosen), /conflict: chosen/);
});

test("every grammar of the course and the traps has a worked solution in each format", () => {
  for (const { name, typed, parses = [] } of [...cases("course"), ...cases("traps")]) {
    const g = engine.grammar(typed);
    for (const format of ["html", "markdown", "latex"]) {
      const document = g.report("solution", format, { input: parses[0]?.tokens });
      for (const heading of [
        "FIRST and FOLLOW",
        "LL(1) parsing",
        "ACTION and GOTO",
        ...(parses[0] ? ["Parse tree"] : []),
      ])
        assert.ok(document.includes(heading), `${name}: ${heading}`);
    }
    g.dispose();
  }
});

test("what a format cannot hold is refused with a reason", () => {
  const refuses = (message, ...args) =>
    assert.throws(() => expressions.report(...args), { name: "RangeError", message });
  refuses(/figures/, "sets", "svg");
  refuses(/tikz/, "automaton", "forest");
  refuses(/no format "pdf"/, "sets", "pdf");
  refuses(/needs an input/, "trace");
  refuses(/no parse tree/, "tree", "svg", { input: "id +" });
  refuses(/tree of this grammar/, "tree", "svg", { tree: [{ symbol: "E", parent: -1, production: 1 }] });
});

test("the exports of a long input take linear space, or are refused", () => {
  const g = engine.grammar("L -> a L | ε");
  const sizes = (what, format) =>
    [1_100, 5_500].map(
      (count) => g.report(what, format, { input: "a ".repeat(count), method: "slr1" }).length,
    );
  for (const [what, format] of [
    ["trace", "csv"],
    ["derivation", "markdown"],
    ["tree", "text"],
    ["tree", "svg"],
    ["tree", "dot"],
  ]) {
    const [short, long] = sizes(what, format);
    assert.ok(long > 4 * short && long < 7 * short, `${what} as ${format}: ${short}, ${long}`);
  }
  assert.throws(() => sizes("tree", "forest"), LimitError);
});

test("PHP's table is exported whole, and its solution says what it leaves out", needsGrammars, () => {
  const g = engine.grammar(readFileSync(`${grammarFolder}/php82.y`));
  assert.equal(g.report("lr", "csv", { method: "lalr1" }).split("\r\n").length, g.lr("lalr1").stateCount + 2);
  assert.match(g.report("solution", "html"), /Left out/);
});
