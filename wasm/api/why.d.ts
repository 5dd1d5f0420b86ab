import type { Session } from "./session.ts";
export type WhyApi = {};
export declare function whyApi(_session: Session): WhyApi;
