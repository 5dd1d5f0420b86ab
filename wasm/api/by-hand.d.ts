import type { Session } from "./session.ts";
export type ByHandApi = {};
export declare function byHandApi(_session: Session): ByHandApi;
