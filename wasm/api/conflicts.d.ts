import type { Session } from "./session.ts";
export type ConflictsApi = {};
export declare function conflictsApi(_session: Session): ConflictsApi;
