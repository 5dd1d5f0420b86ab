import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

/** A folder with these files, and a function that runs a shell command there with `sentential` on its PATH. */
export function shellWith(t, files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "sentential-command-"));
  t.after(() => rmSync(cwd, { recursive: true }));
  symlinkSync(fileURLToPath(new URL("../../../dist/cli.mjs", import.meta.url)), join(cwd, "sentential"));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const env = { ...process.env, PATH: cwd + delimiter + process.env.PATH };
  return (line, input = "") =>
    spawnSync("sh", ["-c", line], { cwd, env, input, encoding: "utf8", maxBuffer: 1 << 28 });
}
