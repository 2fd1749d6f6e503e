import { parentPort, workerData } from "node:worker_threads";
import { findAnalysis } from "../engine/analyses/registry";
import { workOn, type SharedBatch } from "./shared-batch";

await findAnalysis(workerData as string).load();
parentPort?.on("message", (batch: SharedBatch) => void workOn(batch, (done) => parentPort?.postMessage(done)));
parentPort?.postMessage("ready");
