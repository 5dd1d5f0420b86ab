// Large pieces that load on first use. Each is a classic script, the only kind that loads from file:// and in a
// sandboxed frame. It stores a function in `sententialParts`, whose source also goes into an offline copy.
import type * as Editor from "../editor/codemirror.ts";
import type * as Engine from "../engine/whole-part.ts";
import type * as Layout from "../layout/part.ts";
import type * as Fonts from "../page/fonts.ts";

interface Parts {
  app: unknown;
  editor: typeof Editor;
  engine: typeof Engine;
  extras: typeof Engine;
  fonts: typeof Fonts;
  layout: typeof Layout;
}
export type PartName = keyof Parts;

declare global {
  var sententialParts: { [Name in PartName]?: () => Parts[Name] } | undefined;
}

const ownScript = document.currentScript as HTMLScriptElement | null;
const loading = new Map<PartName, Promise<unknown>>();

/** The folder that this script came from. */
export const home = new URL(
  ".",
  ownScript?.src ||
    (location.protocol === "about:" || location.protocol === "blob:" || location.protocol === "data:"
      ? "file:///"
      : location.href),
);

/** Rejects with a message for the user. */
export async function partFunction<Name extends PartName>(name: Name): Promise<() => Parts[Name]> {
  const url = new URL(`${name}.js`, home).href;
  // The playground holds its parts further down its own document.
  if (globalThis.sententialParts?.app && document.readyState === "loading") {
    await new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
  }
  if (!globalThis.sententialParts?.[name]) {
    await new Promise((settle) => {
      const script = Object.assign(document.createElement("script"), {
        src: url,
        onload: settle,
        onerror: settle,
      });
      script.nonce = ownScript?.nonce ?? "";
      document.head.append(script);
    });
  }
  const part = globalThis.sententialParts?.[name];
  if (!part)
    throw new Error(`Could not load ${url}. It must be there, and allowed by the site's script-src.`);
  return part as () => Parts[Name];
}

export function loadPart<Name extends PartName>(name: Name): Promise<Parts[Name]> {
  if (!loading.has(name)) {
    const part = partFunction(name).then((make) => make());
    part.catch(() => loading.delete(name));
    loading.set(name, part);
  }
  return loading.get(name) as Promise<Parts[Name]>;
}
