import type { Session } from "./session.ts";

export type WhyApi = {};

export function whyApi(_session: Session): WhyApi {
  return {};
}
