import type { Session } from "./session.ts";

export type TransformApi = {};

export function transformApi(_session: Session): TransformApi {
  return {};
}
