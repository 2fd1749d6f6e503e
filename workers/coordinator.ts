import { runAnalysis, type Analysis, type Context, type Findings } from "../src/engine/analyses/analysis";
import type { Task } from "../src/engine/analyses/task";
import type { Dataset } from "../src/engine/data/dataset";
import { parseSettings } from "../src/engine/settings/parse";
import { errorOf, movedResult, outcomeOf, type Batch, type Delivery, type Outcome, type Step } from "./protocol";

/** A preview is a whole result, costly to copy and draw, so they come less often as a job goes on. */
const PREVIEW_INTERVAL_MS = { first: 500, longest: 1500 };

/** Unlike a timer, this is not held back by the browser. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** Runs one job's `run` inside a worker, handing each `map` out to the pool as a batch. */
export class Coordinator {
  private readonly receivers = new Map<number, (delivery: Delivery) => void>();
  private batches: Batch[] = [];
  private batchCount = 0;
  private outcome?: Outcome;
  private wake?: () => void;
  private buildPreview?: () => Findings;
  private readonly began = performance.now();
  private previewDue = this.began + PREVIEW_INTERVAL_MS.first;
  private delivering = false;
  private progress?: number;

  constructor(
    private readonly analysis: Analysis,
    dataset: Dataset,
    private readonly settings: Record<string, unknown>,
    isWatched: boolean,
  ) {
    const context: Context<Findings> = {
      dataset,
      isWatched,
      map: (task, shared, inputs, onOutput) => this.map(task, shared, inputs, onOutput),
      progress: (share) => (this.progress = share),
      preview: (build) => {
        this.buildPreview = build;
        // A finished stage is shown at once; chunks trickling in are shown now and then.
        if (!this.delivering) this.previewDue = 0;
      },
    };
    void outcomeOf(() => runAnalysis(analysis, context, settings)).then((outcome) => {
      this.outcome = outcome;
      this.wake?.();
    });
  }

  /** Takes the outputs, and returns when the job has finished or waits for more. */
  async advance(deliveries: Delivery[]): Promise<Step> {
    this.delivering = true;
    for (const delivery of deliveries) this.receivers.get(delivery.batch)?.(delivery);
    this.delivering = false;
    // Lets every branch of the job run on to its next wait.
    await nextTask();
    while (!this.outcome && this.receivers.size === 0) await new Promise<void>((resolve) => (this.wake = resolve));
    if (this.outcome) return movedResult({ batches: [], outcome: this.outcome });
    const { batches } = this;
    this.batches = [];
    return { batches, preview: this.takePreview(), progress: this.progress };
  }

  private takePreview(): unknown {
    if (!this.buildPreview || performance.now() < this.previewDue) return undefined;
    const preview = {
      settings: parseSettings(this.analysis.fields, this.settings),
      ...this.buildPreview(),
      computeMs: NaN,
    };
    this.buildPreview = undefined;
    const now = performance.now();
    const { first, longest } = PREVIEW_INTERVAL_MS;
    this.previewDue = now + Math.min(longest, Math.max(first, now - this.began));
    return preview;
  }

  private map<Shared, Input, Output>(
    task: Task<Shared, Input, Output | Promise<Output>>,
    shared: Shared,
    inputs: Input[],
    onOutput?: (output: Output, index: number) => void,
  ): Promise<Output[]> {
    if (inputs.length === 0) return Promise.resolve([]);
    return new Promise((resolve, reject) => {
      const id = this.batchCount++;
      const outputs = new Array<Output>(inputs.length);
      let missing = inputs.length;
      this.receivers.set(id, ({ index, outcome }) => {
        try {
          if ("failure" in outcome) throw errorOf(outcome.failure);
          outputs[index] = outcome.value as Output;
          onOutput?.(outputs[index], index);
          if (--missing > 0) return;
          resolve(outputs);
        } catch (error) {
          reject(error);
        }
        this.receivers.delete(id);
      });
      this.batches.push({ id, task: task.name, shared, inputs });
      this.wake?.();
    });
  }
}
