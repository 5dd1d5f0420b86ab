import type { Session } from "./session.ts";

export type DerivationsApi = {};

export function derivationsApi(_session: Session): DerivationsApi {
  return {};
}
