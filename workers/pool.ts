import type { MarketData } from "../src/engine/data/dataset";
import { messageOf } from "../src/engine/errors";
import {
  batchKey,
  errorOf,
  moved,
  type AnalysisWorker,
  type Batch,
  type Delivery,
  type JobRequest,
  type Outcome,
  type Step,
} from "./protocol";

export interface Connection {
  worker: AnalysisWorker;
  terminate(): void;
}

export type Spawn = (onCrash: () => void) => Connection;

export interface JobListeners {
  signal?: AbortSignal;
  /** The share of the job's chunks that are done, among those it has asked for so far. */
  onProgress?(share: number): void;
  onPreview?(result: unknown): void;
}

/** A batch's way through the workers. */
interface Queue {
  batch: Batch;
  /** The first input not yet handed out. */
  next: number;
  done: number;
  msPerInput: number;
}

interface Job extends JobListeners {
  id: number;
  request: JobRequest;
  /** The worker that runs its `run`, once started. */
  home?: Slot;
  queues: Queue[];
  deliveries: Delivery[];
  /** When its outputs should next be taken to it. Carrying each at once would keep its worker from chunks. */
  deliverAt: number;
  asked: number;
  done: number;
  tellsProgress?: boolean;
  crashes: number;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

interface Slot {
  connection: Connection;
  /** The job of the call in flight. */
  call?: { job: number };
  data?: MarketData;
  sharedKeys: Set<string>;
}

const CALL_MS = 40;
const DELIVERY_INTERVAL_MS = 250;
const MOST_CRASHES = 2;
/** A worker still busy with a cancelled job after this long is replaced. */
const GRACE_MS = 1000;
const CRASHED = "The computation crashed again after a restart. Reload the page, or try fewer banks or dates.";

/** Shares jobs and their chunks among workers, and replaces a worker that crashes or hangs on a cancelled job. */
export class Pool {
  private readonly slots: (Slot | undefined)[];
  private readonly jobs = new Map<number, Job>();
  private jobCount = 0;

  constructor(
    private readonly spawn: Spawn,
    size: number,
  ) {
    this.slots = Array.from({ length: size }, () => this.open());
  }

  run(request: JobRequest, listeners: JobListeners = {}): Promise<unknown> {
    return new Promise((resolve, reject) => {
      listeners.signal?.throwIfAborted();
      const job: Job = { ...listeners, ...this.freshState(), request, crashes: 0, resolve, reject };
      this.jobs.set(job.id, job);
      listeners.signal?.addEventListener("abort", () => this.cancel(job));
      this.dispatch();
    });
  }

  close(): void {
    for (const job of this.jobs.values()) this.end(job, { failure: { message: "The pool was closed." } });
    for (const slot of this.slots.splice(0)) slot?.connection.terminate();
  }

  private freshState(): Pick<Job, "id" | "home" | "queues" | "deliveries" | "deliverAt" | "asked" | "done"> {
    return { id: this.jobCount++, home: undefined, queues: [], deliveries: [], deliverAt: 0, asked: 0, done: 0 };
  }

  private open(): Slot {
    const slot: Slot = { connection: this.spawn(() => this.replace(slot)), sharedKeys: new Set() };
    return slot;
  }

  private dispatch(): void {
    if (this.jobs.size === 0) return;
    this.slots.forEach((existing, position) => {
      const slot = (this.slots[position] = existing ?? this.open());
      if (!slot.call) this.giveWork(slot);
    });
  }

  /** Finishing comes before starting, and short jobs before long ones, so cheap results appear first. */
  private giveWork(slot: Slot): void {
    const { worker } = slot.connection;
    const jobs = [...this.jobs.values()];
    const now = performance.now();
    const delivered = jobs.find((job) => job.home === slot && job.deliveries.length > 0 && job.deliverAt <= now);
    if (delivered) {
      const step = worker.deliver(delivered.id, moved(delivered.deliveries.splice(0)));
      delivered.deliverAt = now + DELIVERY_INTERVAL_MS;
      return this.call(slot, delivered, step, (taken) => this.takeStep(delivered, taken));
    }
    const unstarted = jobs.find((job) => !job.home);
    if (unstarted) {
      const { data, ...rest } = unstarted.request;
      const step = worker.start({
        ...rest,
        job: unstarted.id,
        isWatched: Boolean(unstarted.onPreview),
        data: slot.data === data ? undefined : data,
      });
      slot.data = data;
      unstarted.home = slot;
      unstarted.deliverAt = now + DELIVERY_INTERVAL_MS;
      return this.call(slot, unstarted, step, (taken) => this.takeStep(unstarted, taken));
    }
    const [job] = jobs.filter(({ queues }) => queues.length > 0).sort((a, b) => a.asked - a.done - (b.asked - b.done));
    if (job) this.giveChunks(slot, job);
  }

  /** Quick chunks go several to a message, but never so many that another worker is left idle at the end. */
  private giveChunks(slot: Slot, job: Job): void {
    const [queue] = job.queues;
    const { batch, next: first } = queue;
    const fairShare = Math.ceil((batch.inputs.length - first) / (2 * this.slots.length));
    queue.next += Math.max(1, Math.min(fairShare, Math.floor(CALL_MS / queue.msPerInput)));
    if (queue.next === batch.inputs.length) job.queues.shift();
    const key = batchKey(job.id, batch.id);
    const shared = slot.sharedKeys.has(key) ? undefined : { value: batch.shared };
    slot.sharedKeys.add(key);
    const inputs = batch.inputs.slice(first, queue.next);
    const began = performance.now();
    const reply = slot.connection.worker.perform({
      analysis: job.request.analysis,
      task: batch.task,
      key,
      shared,
      inputs,
    });
    this.call(slot, job, reply, (outcomes) => {
      job.deliveries.push(...outcomes.map((outcome, offset) => ({ batch: batch.id, index: first + offset, outcome })));
      queue.msPerInput = (performance.now() - began) / inputs.length;
      queue.done += inputs.length;
      if (queue.done === batch.inputs.length) job.deliverAt = 0;
      job.done += inputs.length;
      if (!job.tellsProgress) job.onProgress?.(job.done / job.asked);
    });
  }

  private call<Reply>(slot: Slot, job: Job, reply: Promise<Reply>, take: (reply: Reply) => void): void {
    const { id } = job;
    slot.call = { job: id };
    const settle = (apply: () => void): void => {
      if (!this.slots.includes(slot)) return;
      slot.call = undefined;
      if (this.jobs.has(id)) apply();
      this.dispatch();
    };
    reply.then(
      (value) => settle(() => take(value)),
      (error: unknown) => settle(() => this.end(job, { failure: { message: messageOf(error) } })),
    );
  }

  private takeStep(job: Job, { batches, preview, progress, outcome }: Step): void {
    if (outcome) return this.end(job, outcome);
    for (const batch of batches) {
      job.queues.push({ batch, next: 0, done: 0, msPerInput: Infinity });
      job.asked += batch.inputs.length;
    }
    job.tellsProgress = progress !== undefined;
    if (progress !== undefined) job.onProgress?.(progress);
    if (preview) job.onPreview?.(preview);
  }

  private end(job: Job, outcome: Outcome): void {
    this.forget(job);
    if ("value" in outcome) job.resolve(outcome.value);
    else job.reject(errorOf(outcome.failure));
  }

  private forget({ id }: Job): void {
    this.jobs.delete(id);
    for (const slot of this.slots) {
      if (!slot) continue;
      void slot.connection.worker.forget(id);
      for (const key of slot.sharedKeys) if (key.startsWith(`${id}/`)) slot.sharedKeys.delete(key);
    }
  }

  private cancel(job: Job): void {
    if (!this.jobs.has(job.id)) return;
    this.forget(job);
    job.reject(job.signal?.reason);
    setTimeout(() => {
      for (const slot of this.slots) {
        const hostsOthers = [...this.jobs.values()].some((other) => other.home === slot);
        if (slot?.call?.job === job.id && !hostsOthers) this.replace(slot);
      }
    }, GRACE_MS);
  }

  /** Its place is filled when there is work, so a worker that cannot even load is not respawned without end. */
  private replace(slot: Slot): void {
    const position = this.slots.indexOf(slot);
    if (position < 0) return;
    this.slots[position] = undefined;
    slot.connection.terminate();
    for (const job of [...this.jobs.values()].filter(({ id, home }) => home === slot || id === slot.call?.job)) {
      if (++job.crashes > MOST_CRASHES) {
        this.end(job, { failure: { message: CRASHED } });
        continue;
      }
      this.forget(job);
      Object.assign(job, this.freshState());
      this.jobs.set(job.id, job);
    }
    this.dispatch();
  }
}
