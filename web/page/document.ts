// The page's HTML, for the build and for "Offline copy" alike.

/** In the order they run. "app" starts the page, so that the engine starts while the rest are read. */
export const OFFLINE_PARTS = ["extras", "app", "fonts", "editor", "layout"] as const;

const ICON = encodeURIComponent(
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="7" fill="#2450c4"/><path d="M7 13h14M7 19h14M18 8l8 8-8 8" fill="none" stroke="#fff" stroke-width="2.5" stroke-linecap="round" stroke-linejoin="round"/></svg>`,
);

/** The script that stores a part's function. See core/parts.ts. */
export function partScript(name: string, source: string): string {
  const store = `(self.sententialParts??={}).${name}`;
  // In parentheses a function is compiled at once, and so is not parsed twice.
  return name === "app" ? `(${store}=(${source}))();` : `${store}=${source};`;
}

/** `link` is the work that it opens on, as written by keep/link.ts, which leaves nothing to escape but "&". */
export function pageDocument(scripts: string[], link = ""): string {
  return `<!doctype html>
<html lang="en"${link && ` data-work="${link.replaceAll("&", "&amp;")}"`}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="description" content="A playground for context-free grammars: FIRST and FOLLOW, LL(1) and LR tables, automata, traces and derivations, with the reason for every entry.">
<title>Sentential</title>
<link rel="icon" href="data:image/svg+xml,${ICON}">
</head>
<body>
<noscript>Sentential runs in your browser, and needs JavaScript.</noscript>
${scripts.join("\n")}
</body>
</html>
`;
}

export function offlineDocument(sources: string[], link = ""): string {
  return pageDocument(
    OFFLINE_PARTS.map((name, at) => `<script>${partScript(name, sources[at])}</script>`),
    link,
  );
}
