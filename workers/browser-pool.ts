import { wrap } from "comlink";
import { Pool, type Connection } from "./pool";
import type { AnalysisWorker } from "./protocol";

const MOST_WORKERS = 8;

function spawn(onCrash: () => void): Connection {
  const thread = new Worker(new URL("./analysis-entry.ts", import.meta.url), { type: "module" });
  thread.addEventListener("error", onCrash);
  thread.addEventListener("messageerror", onCrash);
  return { worker: wrap<AnalysisWorker>(thread), terminate: () => thread.terminate() };
}

/** At least two workers, so that one long job leaves room for a short one. */
export function createBrowserPool(size = Math.max(2, Math.min(MOST_WORKERS, navigator.hardwareConcurrency))): Pool {
  return new Pool(spawn, size);
}
