// The "fonts" part.
import sans from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2";
import monoGreek from "@fontsource-variable/jetbrains-mono/files/jetbrains-mono-greek-wght-normal.woff2";
import mono from "@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2";
import { fromBase64 } from "../../wasm/api/base64.ts";

export function addFonts(): void {
  const weight = "400 700";
  document.fonts.add(new FontFace("Sentential Sans", fromBase64(sans), { weight }));
  document.fonts.add(new FontFace("Sentential Mono", fromBase64(mono), { weight }));
  document.fonts.add(
    new FontFace("Sentential Mono", fromBase64(monoGreek), { weight, unicodeRange: "U+0370-03FF" }),
  );
}
