import type { Session } from "./session.ts";

export type ByHandApi = {};

export function byHandApi(_session: Session): ByHandApi {
  return {};
}
