import { wrap } from "comlink";
import type { DataService } from "./data-service";
import { errorOf, type Outcome } from "./protocol";

/** Kept together, because Comlink closes a worker's side once its proxy is collected. */
interface DataWorker {
  thread: Worker;
  call(method: string, parameters: unknown[]): Promise<Outcome>;
}

function spawn(): DataWorker {
  const thread = new Worker(new URL("./data-entry.ts", import.meta.url), { type: "module" });
  return { thread, call: wrap<DataWorker["call"]>(thread) };
}

let spare: DataWorker | undefined;

/** Starts the next call's worker and loads the readers into it, while the user is still choosing files. */
export function prepareToRead(): void {
  if (spare) return;
  const started = (spare = spawn());
  started.thread.addEventListener("error", () => (spare = spare === started ? undefined : spare));
  void started.call("loadReaders", []);
}

/** Calls the data service in a worker of its own, which ends with the call or when `signal` aborts. */
export async function inDataWorker<Method extends keyof DataService>(
  method: Method,
  parameters: Parameters<DataService[Method]>,
  signal?: AbortSignal,
): Promise<Awaited<ReturnType<DataService[Method]>>> {
  signal?.throwIfAborted();
  const { thread, call } = spare ?? spawn();
  spare = undefined;
  const interrupted = new Promise<never>((_, reject) => {
    signal?.addEventListener("abort", () => reject(signal.reason));
    for (const type of ["error", "messageerror"])
      thread.addEventListener(type, () =>
        reject(new Error("The background worker stopped. Try again, or reload the page.")),
      );
  });
  try {
    const outcome = await Promise.race([call(method, parameters), interrupted]);
    if ("failure" in outcome) throw errorOf(outcome.failure);
    return outcome.value as Awaited<ReturnType<DataService[Method]>>;
  } finally {
    thread.terminate();
  }
}
