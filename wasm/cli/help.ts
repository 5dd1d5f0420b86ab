import type { Command } from "./call.ts";
import { EXIT, EXIT_MEANINGS } from "./exit.ts";
import { OPTIONS, type Option } from "./options.ts";

function columns(rows: string[][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

export function overallHelp(commands: Map<string, Command>): string {
  return `Usage: sentential COMMAND [GRAMMAR] [ARGUMENT...] [OPTION...]

Works out sets, tables, parses and more for a context-free grammar.
GRAMMAR is a file in any notation. "-", or none, is standard input.

Commands:
${columns([...commands].map(([name, { operands, summary }]) => [`${name} ${operands}`, summary]))}

Options:
${columns([
  ["-f, --format FORMAT", "text, json, markdown, csv, latex or html; for figures svg, dot, tikz or forest"],
  ["-m, --method METHOD", "ll1, lr0, slr1, lalr1, lr1, backtracking, earley or cyk"],
  ["-h, --help", "this page; after a command, all its options"],
  ["    --version", "the version"],
])}

Examples:
  sentential sets g.txt
  sentential lr g.y --method lalr1 --format latex
  sentential parse g.txt "id+id"
  sentential check g.txt answers/*.txt --ask follow --format csv

Exit codes:
${columns(Object.entries(EXIT_MEANINGS).map(([name, meaning]) => [String(EXIT[name as keyof typeof EXIT]), meaning]))}
`;
}

export function commandHelp(name: string, { operands, summary, details, formats, options }: Command): string {
  const rows = options.map((option) => {
    const { value = "", help }: Option = OPTIONS[option];
    return [`--${option} ${value}`, help];
  });
  return `Usage: sentential ${[name, operands].join(" ").trim()} [OPTION...]

Prints ${summary}.${details ? `\n${details}` : ""}

Options:
${columns([["--format FORMAT", formats.join(", ")], ...rows])}
`;
}
