import type { Session } from "./session.ts";
export type TransformApi = {};
export declare function transformApi(_session: Session): TransformApi;
