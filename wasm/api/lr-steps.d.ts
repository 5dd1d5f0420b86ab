import type { Session } from "./session.ts";
export type LrStepsApi = {};
export declare function lrStepsApi(_session: Session): LrStepsApi;
