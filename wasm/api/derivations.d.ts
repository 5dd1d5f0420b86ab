import type { Session } from "./session.ts";
export type DerivationsApi = {};
export declare function derivationsApi(_session: Session): DerivationsApi;
