import type { Session } from "./session.ts";

export type LrStepsApi = {};

export function lrStepsApi(_session: Session): LrStepsApi {
  return {};
}
