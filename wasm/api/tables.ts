import type { Session } from "./session.ts";

export type TablesApi = {};

export function tablesApi(_session: Session): TablesApi {
  return {};
}
