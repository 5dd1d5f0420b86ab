import type { Session } from "./session.ts";

export type PracticeApi = {};

export function practiceApi(_session: Session): PracticeApi {
  return {};
}

export type PracticeEngine = {};

export function practiceEngine(_root: Session): PracticeEngine {
  return {};
}
