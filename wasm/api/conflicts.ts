import type { Session } from "./session.ts";

export type ConflictsApi = {};

export function conflictsApi(_session: Session): ConflictsApi {
  return {};
}
