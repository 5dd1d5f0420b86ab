import type { Workbench } from "../core/workbench.ts";
import type { Keeper } from "../keep/keeper.ts";

/** Twice the engine's limit on text, for UTF-16. A larger file is refused without being read. */
const MOST_BYTES = (16 << 20) + 2;

async function openFile(file: File, work: Workbench, keeper: Keeper): Promise<void> {
  try {
    if (file.size > MOST_BYTES) throw new Error("It is past the limit of 8 MB of text.");
    const bytes = new Uint8Array(await file.arrayBuffer());
    keeper.open({
      grammar: await work.callEngine((engine) => engine.decode(bytes)),
      view: work.get("view"),
      method: work.get("method"),
    });
  } catch (error) {
    work.notify(`Could not open ${file.name}. ${(error as Error).message}`);
  }
}

export function chooseFile(work: Workbench, keeper: Keeper): void {
  const input = Object.assign(document.createElement("input"), { type: "file" });
  input.onchange = () => input.files?.[0] && openFile(input.files[0], work, keeper);
  input.click();
}

/** Listens in the capture phase, since the editor would insert a dropped file as UTF-8. */
export function acceptDrops(element: HTMLElement, work: Workbench, keeper: Keeper): void {
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    const listener = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      element.classList.toggle("dropping", type === "dragover");
      const [file] = event.dataTransfer.files;
      if (type === "drop" && file) void openFile(file, work, keeper);
    };
    addEventListener(type, listener, true);
  }
}
