import type { Session } from "./session.ts";

export type ChartsApi = {};

export function chartsApi(_session: Session): ChartsApi {
  return {};
}
