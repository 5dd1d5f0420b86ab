// Writes dist/site and dist/sentential.html.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { type BuildOptions, type Plugin, transform } from "esbuild";
import { offlineDocument, PAGE_PARTS, pageDocument, partScript } from "../../web/page/document.ts";
import { bundle, engineModules, quick, stringModule, virtualModules } from "./esbuild.ts";
import { subsetFonts } from "./fonts.ts";
import { licences } from "./licences.ts";

const ENTRIES = {
  layout: "web/layout/part.ts",
  extras: "web/engine/part.ts",
  fonts: "web/page/fonts.ts",
  editor: "web/editor/codemirror.ts",
  app: "web/page/main.ts",
};

const cssAsText: Plugin = {
  name: "css-as-text",
  setup(plugin) {
    plugin.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
      contents: (await transform(readFileSync(path), { loader: "css", minify: true })).code,
      loader: "text",
    }));
  },
};

/** A minifier leaves templates alone, and a line's indentation means nothing in their HTML and CSS. */
const withoutIndentation: Plugin = {
  name: "without-indentation",
  setup(plugin) {
    plugin.onLoad({ filter: /\/web\/(ui|views|widget|page)\/.*\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/^ +/gm, ""),
      loader: "ts",
    }));
  },
};

function viewImports(): string {
  const entries = readdirSync("web/views").map((folder) => `./web/views/${folder}/index.ts`);
  return entries
    .filter((entry) => existsSync(entry))
    .map((entry) => `import "${entry}";`)
    .join("");
}

/** A function that runs the entry and returns its exports. Its text is safe inside a <script> element. */
async function partSource(entry: string, options: BuildOptions): Promise<string> {
  const code = await bundle(entry, { ...options, globalName: "part" });
  return `function(){${code.replaceAll("<!--", "\\x3C!--")}return part}`;
}

export async function bundleWeb(): Promise<void> {
  const [worker, wholeWorker, layout] = await Promise.all([
    bundle("web/engine/worker.ts", { plugins: [engineModules("lean")] }),
    bundle("web/engine/worker.ts", { plugins: [engineModules("core")] }),
    bundle("web/layout/worker.ts"),
  ]);
  const notices = licences();
  const modules = virtualModules({
    "sentential:worker": () => stringModule(worker),
    "sentential:whole-worker": () => stringModule(wholeWorker),
    "sentential:layout": () => stringModule(gzipSync(layout, { level: quick ? 1 : 9 }).toString("base64")),
    "sentential:licences": () => stringModule(notices),
    "sentential:views": viewImports,
  });
  const options: BuildOptions = {
    plugins: [modules, cssAsText, withoutIndentation, subsetFonts],
    alias: { "d3-transition": "./web/ui/no-transition.ts" },
    legalComments: "none",
  };
  const parts = await Promise.all(PAGE_PARTS.map((name) => partSource(ENTRIES[name], options)));

  const eager = PAGE_PARTS.filter((name) => name !== "layout" && name !== "extras");
  const page = new Map([
    ["index.html", pageDocument(eager.map((name) => `<script src="${name}.js"></script>`))],
    ...PAGE_PARTS.map((name, at): [string, string] => [`${name}.js`, partScript(name, parts[at])]),
  ]);
  const release = createHash("sha256")
    .update([...page.values()].join())
    .digest("hex")
    .slice(0, 16);
  const define = { SITE: JSON.stringify({ release, files: [...page.keys()] }) };
  const widgets = await bundle("web/widget/widget.ts", options);
  const site = new Map([
    ...page,
    // A page may well include the script twice.
    [
      "widgets.js",
      `/*! Sentential; see licences.txt */\nif(!customElements.get("sentential-widget")){${widgets}}`,
    ],
    ["embed.js", await bundle("web/widget/embed.ts")],
    ["service-worker.js", await bundle("web/site/service-worker.ts", { define })],
    ["licences.txt", notices],
  ]);
  for (const file of readdirSync("web/site"))
    if (file.endsWith(".html")) site.set(file, readFileSync(`web/site/${file}`, "utf8"));

  rmSync("dist/site", { recursive: true, force: true });
  mkdirSync("dist/site");
  for (const [file, content] of site) writeFileSync(`dist/site/${file}`, content);
  writeFileSync("dist/sentential.html", offlineDocument(parts));
}
