import type { Session } from "./session.ts";

export type ParseApi = {};

export function parseApi(_session: Session): ParseApi {
  return {};
}
