// The JavaScript half of scripts/build.
import { mkdirSync } from "node:fs";
import { bundleApi } from "./bundle-api.ts";
import { bundleWeb } from "./bundle-web.ts";

const steps = process.argv.slice(2);
mkdirSync("dist", { recursive: true });
if (steps.includes("api")) await bundleApi();
if (steps.includes("web")) await bundleWeb();
