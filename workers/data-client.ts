import { wrap } from "comlink";
import type { DataService } from "./data-service";
import { errorOf, type Outcome } from "./protocol";

/** Calls the data service in a worker of its own, which ends with the call or when `signal` aborts. */
export async function inDataWorker<Method extends keyof DataService>(
  method: Method,
  parameters: Parameters<DataService[Method]>,
  signal?: AbortSignal,
): Promise<Awaited<ReturnType<DataService[Method]>>> {
  signal?.throwIfAborted();
  const thread = new Worker(new URL("./data-entry.ts", import.meta.url), { type: "module" });
  const call = wrap<(method: string, parameters: unknown[]) => Promise<Outcome>>(thread);
  const interrupted = new Promise<never>((_, reject) => {
    signal?.addEventListener("abort", () => reject(signal.reason));
    thread.addEventListener("error", () =>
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
