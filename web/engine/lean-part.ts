// The "engine" part: the worker that the hosted page starts on.
export { default as workerSource } from "sentential:worker";
