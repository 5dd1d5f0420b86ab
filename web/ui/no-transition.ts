// The build puts this in place of d3-transition. No figure is animated, so d3-zoom has nothing to interrupt.
import { selection } from "d3-selection";

export function interrupt(): void {}

selection.prototype.interrupt = function (this: unknown): unknown {
  return this;
};
