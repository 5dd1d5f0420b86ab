import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { type BuildOptions, build, type Plugin } from "esbuild";

export const quick = process.env.SENTENTIAL_QUICK === "1";
export const { version } = JSON.parse(readFileSync("package.json", "utf8")) as { version: string };

type Packer = (content: Buffer | string) => string;

export const gzip: Packer = (content) => gzipSync(content, { level: quick ? 1 : 9 }).toString("base64");

/** A fifth smaller than gzip and slower to unpack, so it is only for what has a size budget. */
const xz: Packer = (input) => {
  const settings = `--lzma2=preset=${quick ? 0 : "9e"},dict=2MiB,lc=4,pb=0`;
  const options = ["--stdout", "--threads=1", "--check=crc32", settings];
  return execFileSync("xz", options, { input, maxBuffer: 1 << 26 }).toString("base64");
};

/** Resolves imports of "sentential:NAME" to the given sources. */
export function virtualModules(sources: Record<string, () => string>): Plugin {
  return {
    name: "virtual",
    setup(plugin) {
      plugin.onResolve({ filter: /^sentential:/ }, ({ path }) => ({ path, namespace: "virtual" }));
      plugin.onLoad({ filter: /./, namespace: "virtual" }, ({ path }) => ({
        contents: sources[path](),
        resolveDir: ".",
      }));
    },
  };
}

export const stringModule = (text: string): string => `export default ${JSON.stringify(text)}`;

/** One of the two builds of wasm/wasm.cmake. */
export type EngineBuild = "core" | "lean";

export const packedWasm = (name: EngineBuild): string =>
  (name === "lean" ? xz : gzip)(readFileSync(`build/wasm/${name}.wasm`));

export function engineModules(name: EngineBuild): Plugin {
  const unpack = name === "lean" ? "unxz" : "gunzip";
  return virtualModules({
    "sentential:core": () => readFileSync(`build/wasm/${name}.js`, "utf8"),
    "sentential:wasm": () => stringModule(packedWasm(name)),
    "sentential:unpack": () => `export { ${unpack} as default } from "./wasm/api/${unpack}.ts"`,
  });
}

/** One entry point as one text. */
export async function bundle(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    target: "es2022",
    minify: !quick,
    logLevel: "error",
    define: { SENTENTIAL_VERSION: JSON.stringify(version) },
    ...options,
  });
  return outputFiles?.[0].text ?? "";
}
