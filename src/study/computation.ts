import { create, createStore } from "zustand";
import type { JobRequest } from "../../workers/protocol";
import { InputError, messageOf } from "../engine/errors";
import { workerPool } from "./workers";

export type Status = "held" | "running" | "done" | "failed" | "cancelled";

export interface Problem {
  message: string;
  /** Leaving these out would cure it. */
  banks: string[];
}

export interface ComputationState {
  status: Status;
  /** While running, a preview if there is one. */
  result?: unknown;
  problem?: Problem;
}

const MOST_CACHED = 60;

export function problemOf(error: unknown): Problem {
  if (error instanceof InputError) return { message: error.message, banks: error.banks };
  return {
    message: `The computation failed (${messageOf(error)}). Try other settings, or reload the page.`,
    banks: [],
  };
}

/** True while a slider is ahead of its figures. Twins are then left out, since they would hold the workers back. */
export const draggingStore = create(() => false);

/** When each running computation that has shown nothing yet began. */
const unanswered = new Map<Computation, number>();

export function awaitsResultSince(time: number): boolean {
  return [...unanswered.values()].some((began) => began >= time);
}

/** One analysis of one data set with one set of settings. It runs while something watches it. */
export class Computation {
  state: ComputationState = { status: "held" };
  /** Apart from `state`, so that a progress bar moves without redrawing the figures. */
  readonly progress = createStore(() => 0);
  private readonly watchers = new Set<() => void>();
  private controller?: AbortController;

  constructor(readonly request: JobRequest) {}

  /** Lets it run when it is next watched. Until then it waits for the user's word. */
  allow(): void {
    if (this.state.status === "held") this.state = { status: "running" };
  }

  get watched(): boolean {
    return this.watchers.size > 0;
  }

  watch(onChange: () => void): () => void {
    this.watchers.add(onChange);
    if (this.state.status === "running") this.start();
    return () => {
      this.watchers.delete(onChange);
      // React drops a subscription just before it makes the next, often to the same computation.
      queueMicrotask(() => {
        if (this.watched) return;
        this.stop();
        if (this.state.status === "cancelled") this.state = { status: "running" };
      });
    };
  }

  start(): void {
    if (this.controller || this.state.status === "done") return;
    const { signal } = (this.controller = new AbortController());
    const finish = (state: ComputationState): void => {
      if (signal.aborted) return;
      this.controller = undefined;
      this.update(state);
    };
    this.progress.setState(0);
    if (this.state.status !== "running") this.update({ status: "running", result: this.state.result });
    unanswered.set(this, performance.now());
    const onPreview = (result: unknown): void => this.update({ status: "running", result });
    workerPool()
      .run(this.request, { signal, onPreview, onProgress: (share) => this.progress.setState(share) })
      .then(
        (result) => finish({ status: "done", result }),
        (error: unknown) => finish({ status: "failed", problem: problemOf(error) }),
      );
  }

  cancel(): void {
    if (this.state.status !== "running") return;
    this.stop();
    this.update({ status: "cancelled", result: this.state.result });
  }

  private stop(): void {
    unanswered.delete(this);
    this.controller?.abort();
    this.controller = undefined;
  }

  private update(state: ComputationState): void {
    unanswered.delete(this);
    this.state = state;
    for (const notify of this.watchers) notify();
  }
}

const caches = new WeakMap<object, Map<string, Computation>>();

/** Results are cached by data, bank table and settings; the least recently used go first. */
export function computationFor(request: JobRequest): Computation {
  const cache = caches.get(request.data) ?? new Map<string, Computation>();
  caches.set(request.data, cache);
  const key = JSON.stringify([request.analysis, request.settings, request.banks]);
  const computation = cache.get(key) ?? new Computation(request);
  cache.delete(key);
  cache.set(key, computation);
  for (const [oldKey, old] of [...cache].slice(0, -MOST_CACHED)) if (!old.watched) cache.delete(oldKey);
  return computation;
}
