import packed from "sentential:layout";
import { unpack } from "../../wasm/api/unpack.ts";

export const workerUrl: Promise<string> = unpack(packed).then((source) =>
  URL.createObjectURL(new Blob([source], { type: "text/javascript" })),
);
