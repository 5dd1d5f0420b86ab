// The "extras" part: a worker with the whole engine.
export { default as workerSource } from "sentential:whole-worker";
