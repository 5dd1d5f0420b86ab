// The "app" part: starts the playground.
import { loadPart } from "../core/parts.ts";
import { adoptStyles } from "../core/styles.ts";
import { Workbench } from "../core/workbench.ts";
import { warmUp } from "../engine/pool.ts";
import { Keeper } from "../keep/keeper.ts";
import { EXAMPLES, exampleSettings } from "./examples.ts";
import { Page } from "./page.ts";
import { applyTheme } from "./theme.ts";

warmUp();
loadPart("fonts").then(
  ({ addFonts }) => addFonts(),
  () => {},
);
adoptStyles(document);
document.body.className = "sentential";
applyTheme();

const work = new Workbench();
const keeper = new Keeper(work);
work.attach(document.body);
// A worker starts only once this script has yielded.
setTimeout(async () => {
  await document.body.appendChild(Object.assign(new Page(), { keeper })).updateComplete;
  await keeper.start(exampleSettings(EXAMPLES[0]));
});

const hosted = (document.currentScript as HTMLScriptElement | null)?.src.startsWith("http");
// Without it the page still works; only a reload needs the network.
if (hosted)
  addEventListener("load", async () => {
    try {
      await navigator.serviceWorker.register("service-worker.js");
    } catch {}
  });
