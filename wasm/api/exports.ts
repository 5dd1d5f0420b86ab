import type { Session } from "./session.ts";

export type ExportsApi = {};

export function exportsApi(_session: Session): ExportsApi {
  return {};
}
