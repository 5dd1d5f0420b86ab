import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

export function onPath(...names) {
  const paths = names.flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  return paths.find((path) => existsSync(path));
}

export function launch(args = []) {
  const quiet = ["gpu", "quic", "background-networking", "component-update", "sync"].map(
    (name) => `--disable-${name}`,
  );
  return chromium.launch({
    executablePath: onPath("chromium", "chromium-browser", "google-chrome"),
    args: [...quiet, "--no-first-run", ...args],
  });
}
