import { outcomeOf, type Outcome } from "../../workers/protocol";
import { findTask } from "../engine/analyses/task";

export interface SharedBatch {
  id: number;
  task: string;
  shared: unknown;
  inputs: unknown[];
  /** In shared memory: the next input that no thread has taken. */
  next: Int32Array;
}

export interface ChunkDone {
  id: number;
  index: number;
  outcome: Outcome;
}

/** Takes inputs one at a time until none is left. Every thread does this at once, so none waits for another. */
export async function workOn(
  { id, task, shared, inputs, next }: SharedBatch,
  report: (done: ChunkDone) => void,
): Promise<void> {
  for (let index = Atomics.add(next, 0, 1); index < inputs.length; index = Atomics.add(next, 0, 1)) {
    report({ id, index, outcome: await outcomeOf(() => findTask(task).perform(shared, inputs[index])) });
  }
}
