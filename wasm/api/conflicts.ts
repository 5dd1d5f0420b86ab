import { type AmbiguityApi, ambiguityApi } from "./ambiguity.ts";
import type { Session } from "./session.ts";

export type * from "./ambiguity.ts";

export type ConflictsApi = AmbiguityApi;

export function conflictsApi(session: Session): ConflictsApi {
  return ambiguityApi(session);
}
