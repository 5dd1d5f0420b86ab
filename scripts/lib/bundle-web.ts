// Writes dist/site and dist/sentential.html.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { type BuildOptions, type Plugin, transform } from "esbuild";
import { OFFLINE_PARTS, offlineDocument, pageDocument, partScript } from "../../web/page/document.ts";
import { bundle, engineModules, gzip, stringModule, virtualModules } from "./esbuild.ts";
import { subsetFonts } from "./fonts.ts";
import { licences } from "./licences.ts";

/** What the hosted page loads at once, in this order. */
const EAGER_PARTS = ["engine", "app", "fonts", "editor"] as const;

const ENTRIES = {
  engine: "web/engine/lean-part.ts",
  layout: "web/layout/part.ts",
  extras: "web/engine/whole-part.ts",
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

/** One sign past ASCII makes a browser keep and scan the whole script at two bytes a character. */
const inAscii = (code: string): string =>
  code.replace(/[\u0080-\uffff]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** A function that runs the entry and returns its exports. Its text is safe inside a <script> element. */
async function partSource(entry: string, options: BuildOptions): Promise<string> {
  const code = await bundle(entry, { ...options, globalName: "part" });
  return `function(){${inAscii(code).replaceAll("<!--", "\\x3C!--")}return part}`;
}

export async function bundleWeb(): Promise<void> {
  const [worker, wholeWorker, layout] = await Promise.all([
    bundle("web/engine/worker.ts", { plugins: [engineModules("lean")] }),
    bundle("web/engine/worker.ts", { plugins: [engineModules("core")] }),
    bundle("web/layout/worker.ts"),
  ]);
  const notices = licences();
  const optionsWith = (workerModule: string): BuildOptions => ({
    plugins: [
      virtualModules({
        "sentential:worker": () => workerModule,
        "sentential:whole-worker": () => stringModule(wholeWorker),
        "sentential:layout": () => stringModule(gzip(layout)),
        "sentential:licences": () => stringModule(notices),
        "sentential:views": viewImports,
      }),
      cssAsText,
      withoutIndentation,
      subsetFonts,
    ],
    alias: { "d3-transition": "./web/ui/no-transition.ts" },
    legalComments: "none",
  });
  const options = optionsWith(stringModule(worker));
  const appOptions = optionsWith('export { default } from "./web/page/first-worker.ts"');
  const parts = new Map<string, string>();
  for (const [name, entry] of Object.entries(ENTRIES))
    parts.set(name, await partSource(entry, name === "app" ? appOptions : options));

  const page = new Map([
    ["index.html", pageDocument(EAGER_PARTS.map((name) => `<script src="${name}.js"></script>`))],
    ...[...parts].map(([name, source]): [string, string] => [`${name}.js`, partScript(name, source)]),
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
  writeFileSync("dist/sentential.html", offlineDocument(OFFLINE_PARTS.map((name) => parts.get(name) ?? "")));
}
