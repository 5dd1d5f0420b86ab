// Cuts the page's fonts down to the characters and weights that it uses. Others fall back to the system's.
import { readFileSync } from "node:fs";
import type { Plugin } from "esbuild";
import subsetFont from "subset-font";
import { quick } from "./esbuild.ts";

const range = (first: number, last: number): string =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, at) => first + at));
/** The page's own words are English, but symbols are named in any language. */
const WORDS = `${range(0x20, 0x7e)}\u00a0×·–—‘’“”•…′−`;
const SYMBOLS = `${WORDS}${range(0xa1, 0xff)}${range(0x391, 0x3c9)}`;

export const subsetFonts: Plugin = {
  name: "subset-fonts",
  setup(plugin) {
    plugin.onLoad({ filter: /\.woff2$/ }, async ({ path }) => {
      const whole = readFileSync(path);
      const characters = /-mono-[^/]*$/.test(path) ? SYMBOLS : WORDS;
      const options = {
        targetFormat: "woff2",
        variationAxes: { wght: { min: 400, max: 700 } },
        noLayoutClosure: true,
      } as const;
      return { contents: quick ? whole : await subsetFont(whole, characters, options), loader: "base64" };
    });
  },
};
