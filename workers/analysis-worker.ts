import type { Analysis } from "../src/engine/analyses/analysis";
import { findTask } from "../src/engine/analyses/task";
import type { MarketData } from "../src/engine/data/dataset";
import { Coordinator } from "./coordinator";
import { outcomeOf, type AnalysisWorker } from "./protocol";

/** One worker's side of the pool: it coordinates some jobs and performs chunks of any. */
export function createAnalysisWorker(findAnalysis: (name: string) => Analysis): AnalysisWorker {
  const coordinators = new Map<number, Coordinator>();
  const sharedByKey = new Map<string, unknown>();
  let heldData: MarketData | undefined;
  return {
    async start({ job, analysis, data, banks, settings, isWatched }) {
      heldData = data ?? heldData;
      if (!heldData) throw new Error("The worker was sent no data.");
      const coordinator = new Coordinator(findAnalysis(analysis), { ...heldData, banks }, settings, isWatched);
      coordinators.set(job, coordinator);
      return coordinator.advance([]);
    },
    async deliver(job, deliveries) {
      return coordinators.get(job)?.advance(deliveries) ?? { batches: [] };
    },
    async perform({ analysis, task, key, shared, inputs }) {
      if (shared) sharedByKey.set(key, shared.value);
      const value = sharedByKey.get(key);
      await findAnalysis(analysis).load();
      return Promise.all(inputs.map((input) => outcomeOf(() => findTask(task).perform(value, input))));
    },
    async forget(job) {
      coordinators.delete(job);
      for (const key of sharedByKey.keys()) if (key.startsWith(`${job}/`)) sharedByKey.delete(key);
    },
  };
}
