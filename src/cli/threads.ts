import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { errorOf } from "../../workers/protocol";
import type { Context } from "../engine/analyses/analysis";
import type { Task } from "../engine/analyses/task";
import type { Dataset } from "../engine/data/dataset";
import { workOn, type ChunkDone } from "./shared-batch";

const THREAD_SCRIPT = new URL(/* @vite-ignore */ "./thread.js", import.meta.url);

/**
 * Threads that help the main one with each `map`. The page's pool is not used here: with no page to keep
 * responsive and shared memory at hand, its round trips would only add to a run of a tenth of a second.
 */
export class Threads {
  /** The threads load the analysis while the files are read. */
  readonly ready: Promise<unknown>;
  private readonly helpers: Worker[];
  private batchCount = 0;

  constructor(analysis: string, count: number) {
    this.helpers = Array.from({ length: count - 1 }, () =>
      new Worker(THREAD_SCRIPT, { workerData: analysis }).setMaxListeners(0),
    );
    this.ready = Promise.all(this.helpers.map((helper) => once(helper, "message")));
  }

  context(dataset: Dataset): Context<unknown> {
    return { dataset, map: (...parameters) => this.map(...parameters), preview: () => undefined };
  }

  close(): void {
    for (const helper of this.helpers) void helper.terminate();
  }

  private async map<Shared, Input, Output>(
    task: Task<Shared, Input, Output | Promise<Output>>,
    shared: Shared,
    inputs: Input[],
    onOutput?: (output: Output, index: number) => void,
  ): Promise<Output[]> {
    const batch = {
      id: this.batchCount++,
      task: task.name,
      shared,
      inputs,
      next: new Int32Array(new SharedArrayBuffer(4)),
    };
    const helpers = this.helpers.slice(0, Math.max(0, inputs.length - 1));
    const chunks: ChunkDone[] = [];
    await new Promise<void>((resolve, reject) => {
      const receive = (done: ChunkDone): void => {
        if (done.id !== batch.id || chunks.push(done) < inputs.length) return;
        for (const helper of helpers) helper.off("message", receive).off("error", reject);
        resolve();
      };
      for (const helper of helpers) helper.on("message", receive).on("error", reject).postMessage(batch);
      if (inputs.length === 0) resolve();
      void workOn(batch, receive);
    });
    return chunks
      .sort((a, b) => a.index - b.index)
      .map(({ index, outcome }) => {
        if ("failure" in outcome) throw errorOf(outcome.failure);
        onOutput?.(outcome.value as Output, index);
        return outcome.value as Output;
      });
  }
}
