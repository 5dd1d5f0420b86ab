// Places boxes and labelled arrows. Graphviz gets only sizes, never the user's text.
import type { Box } from "../ui/zoom.ts";
import { graphviz } from "./graphviz.ts";

export interface Size {
  width: number;
  height: number;
}

export interface Arrow {
  /** Indices of boxes. */
  from: number;
  to: number;
  labelWidth: number;
  /** An arrow of the spanning tree sets the order of the columns; others may run backwards. */
  leads: boolean;
}

export interface Route {
  path: string;
  head: string;
  label: { x: number; y: number };
}

export interface Placement extends Size {
  boxes: Box[];
  routes: Route[];
}

interface Output {
  bb: string;
  objects: { pos: string }[];
  edges?: { id: string; pos: string; lp: string }[];
}

const POINTS_PER_INCH = 72;

export function dotOf(boxes: Size[], arrows: Arrow[]): string {
  const label = (width: number): string =>
    `<<table border="0" fixedsize="true" width="${Math.ceil(width) + 4}" height="16" cellspacing="0" cellpadding="0"><tr><td></td></tr></table>>`;
  return `digraph { rankdir=LR; nodesep=0.22; ranksep=0.2; nslimit=3; nslimit1=3; node [shape=box fixedsize=true label=""]; edge [arrowsize=0.8];
${boxes.map(({ width, height }, at) => `${at} [width=${width / POINTS_PER_INCH} height=${height / POINTS_PER_INCH}];`).join("")}
${arrows
  .map(({ from, to, labelWidth, leads }, at) => {
    // Breadth-first numbers grow to the right, so an arrow to an earlier box is laid out reversed.
    const ends = from > to ? `${to} -> ${from} [dir=back` : `${from} -> ${to} [`;
    return `${ends} id=${at} weight=${leads ? 4 : 1} label=${label(labelWidth)}];`;
  })
  .join("")} }`;
}

export async function place(dot: string, sizes: Size[], signal: AbortSignal): Promise<Placement> {
  const { bb, objects, edges = [] } = JSON.parse(await graphviz(dot, "json0", signal)) as Output;
  const [, , width, height] = bb.split(",").map(Number);
  const point = (text: string): { x: number; y: number } => {
    const [x, y] = text.split(",").slice(-2).map(Number);
    return { x, y: height - y };
  };
  const routes: Route[] = [];
  for (const { id, pos, lp } of edges) {
    // "e,x,y" or "s,x,y" is the tip of the arrow; the rest is a B-spline.
    const [tip, ...spline] = pos.split(/\s+/).map(point);
    const base = pos.startsWith("s") ? spline[0] : spline[spline.length - 1];
    const [dx, dy] = [(tip.y - base.y) * 0.4, (base.x - tip.x) * 0.4];
    routes[Number(id)] = {
      path: spline.map(({ x, y }, at) => `${["M", "C"][at] ?? ""}${x} ${y}`).join(" "),
      head: `M${tip.x} ${tip.y}L${base.x + dx} ${base.y + dy}L${base.x - dx} ${base.y - dy}z`,
      label: point(lp),
    };
  }
  const boxes = sizes.map((size, at) => {
    const { x, y } = point(objects[at].pos);
    return { ...size, x: x - size.width / 2, y: y - size.height / 2 };
  });
  return { width, height, boxes, routes };
}
