import { transfer } from "comlink";
import type { BankTable } from "../src/engine/data/bank-table";
import type { MarketData } from "../src/engine/data/dataset";
import { InputError, messageOf } from "../src/engine/errors";
import { isPackedMatrix } from "../src/engine/numerics/packed-matrix";

export interface JobRequest {
  analysis: string;
  data: MarketData;
  banks: BankTable;
  settings: Record<string, unknown>;
}

/** `data` is left out when the worker already holds it. */
export type JobMessage = Omit<JobRequest, "data"> & { job: number; isWatched: boolean; data?: MarketData };

/** One call of `map`. Its `id` counts within the job. */
export interface Batch {
  id: number;
  task: string;
  shared: unknown;
  inputs: unknown[];
}

/** `shared` is left out when the worker already holds what `key` names. */
export interface TaskMessage {
  analysis: string;
  task: string;
  key: string;
  shared?: { value: unknown };
  inputs: unknown[];
}

/** An error in a form that survives the trip between threads. */
export interface Failure {
  message: string;
  /** Set if the fault lies in the user's input. */
  banks?: string[];
}

export type Outcome<Value = unknown> = { value: Value } | { failure: Failure };

export interface Delivery {
  batch: number;
  index: number;
  outcome: Outcome;
}

/** What a job did until it finished or had to wait for its batches. */
export interface Step {
  batches: Batch[];
  preview?: unknown;
  /** The share done, if the job tells it itself. */
  progress?: number;
  outcome?: Outcome;
}

/** Every call returns only once the worker is idle again, so the pool always knows who is free. */
export interface AnalysisWorker {
  start(message: JobMessage): Promise<Step>;
  deliver(job: number, deliveries: Delivery[]): Promise<Step>;
  perform(message: TaskMessage): Promise<Outcome[]>;
  forget(job: number): Promise<void>;
}

export function batchKey(job: number, batch: number): string {
  return `${job}/${batch}`;
}

export async function outcomeOf<Value>(work: () => Value | Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { value: await work() };
  } catch (error) {
    return { failure: { message: messageOf(error), banks: error instanceof InputError ? error.banks : undefined } };
  }
}

export function errorOf({ message, banks }: Failure): Error {
  return banks ? new InputError(message, banks) : new Error(message);
}

/** Hands the outputs' own arrays over without a copy, which the pool can do because it never reads them. */
export function moved(deliveries: Delivery[]): Delivery[] {
  const outputs = deliveries.map(({ outcome }) => ("value" in outcome ? outcome.value : undefined));
  const parts = outputs.flatMap((output) => (output?.constructor === Object ? Object.values(output) : [output]));
  return transfer(deliveries, [
    ...new Set(parts.filter(ArrayBuffer.isView).map(({ buffer }) => buffer as ArrayBuffer)),
  ]);
}

/** Hands a finished result's packed matrices over without a copy. */
export function movedResult(step: Step): Step {
  const parts = step.outcome && "value" in step.outcome ? Object.values(step.outcome.value as object) : [];
  return transfer(step, [...new Set(parts.filter(isPackedMatrix).map(({ cells }) => cells.buffer as ArrayBuffer))]);
}
