import type { Session } from "./session.ts";
export type ChartsApi = {};
export declare function chartsApi(_session: Session): ChartsApi;
