import type { Session } from "./session.ts";
export type ExportsApi = {};
export declare function exportsApi(_session: Session): ExportsApi;
