import { expect, test, vi } from "vitest";
import { defineAnalysis, type Analysis, type Context } from "../src/engine/analyses/analysis";
import { findAnalysis } from "../src/engine/analyses/registry";
import { rolling } from "../src/engine/analyses/spillovers";
import { defineTask } from "../src/engine/analyses/task";
import { InputError } from "../src/engine/errors";
import { analyse, datasetOf, noiseColumns } from "../test/datasets";
import { createAnalysisWorker } from "./analysis-worker";
import { Pool } from "./pool";
import type { AnalysisWorker } from "./protocol";

const dataset = datasetOf(noiseColumns(5, 900));
const { banks, ...data } = dataset;

let performed = 0;
const square = defineTask("test/square", (_: null, value: number) => {
  performed++;
  if (value < 0) throw new InputError("Negative.", ["S1"]);
  return value * value;
});
const toy = (name: string, run: (context: Context<never>) => Promise<unknown>) =>
  defineAnalysis({
    name,
    summary: "",
    fields: {},
    load: async () => ({ run: async (context) => ({ warnings: [], squares: await run(context) }) }),
  }) as Analysis;
const TOYS = [
  toy("branches", (context) =>
    Promise.all([
      context.map(square, null, [1, 2]),
      context.map(square, null, [3]).then((first) => context.map(square, null, first)),
    ]),
  ),
  toy("refusing", (context) => context.map(square, null, [1, -1, 2])),
  toy("long", (context) => context.map(square, null, new Array(100_000).fill(1))),
];

/** Workers on this thread, whose messages are copied and delayed as between threads. `fate` may crash or hang a call. */
function poolOf(size: number, fate: (method: string) => "crash" | "hang" | undefined = () => undefined) {
  const counts = { spawned: 0, terminated: 0 };
  const pool = new Pool((onCrash) => {
    counts.spawned++;
    const real = createAnalysisWorker((name) => TOYS.find((analysis) => analysis.name === name) ?? findAnalysis(name));
    const remote = Object.entries(real).map(([method, call]) => [
      method,
      async (...parameters: unknown[]) => {
        const copies = structuredClone(parameters);
        await new Promise(setImmediate);
        const outcome = fate(method);
        if (outcome === "crash") onCrash();
        return outcome ? new Promise(() => undefined) : structuredClone(await Reflect.apply(call, real, copies));
      },
    ]);
    return { worker: Object.fromEntries(remote) as AnalysisWorker, terminate: () => void counts.terminated++ };
  }, size);
  return {
    counts,
    run: (analysis: string, settings = {}, listeners = {}) => pool.run({ analysis, settings, data, banks }, listeners),
  };
}

test("the answer is the same with any number of workers", async () => {
  const settings = { lags: 2, placebo: 20, window: 60 };
  const expected = { ...(await analyse(rolling, dataset, settings)), computeMs: expect.any(Number) };
  for (const size of [1, 2, 5]) expect(await poolOf(size).run("rolling", settings)).toEqual(expected);
});

test("a job may wait on several batches at once, and its progress reaches one", async () => {
  const onProgress = vi.fn();
  expect(await poolOf(2).run("branches", {}, { onProgress })).toMatchObject({ squares: [[1, 4], [81]] });
  expect(onProgress).toHaveBeenLastCalledWith(1);
});

test("a chunk's refusal reaches the caller whole, and the pool goes on", async () => {
  const { run } = poolOf(2);
  await expect(run("refusing")).rejects.toMatchObject({ name: "InputError", message: "Negative.", banks: ["S1"] });
  await expect(run("branches")).resolves.toBeDefined();
});

test.each(["start", "perform", "deliver"])(
  "a worker that crashes in %s is replaced and the job finishes",
  async (fatal) => {
    let crashes = 0;
    const { run, counts } = poolOf(2, (method) => (method === fatal && crashes++ === 0 ? "crash" : undefined));
    expect(await run("branches")).toMatchObject({ squares: [[1, 4], [81]] });
    expect(counts).toEqual({ spawned: 3, terminated: 1 });
  },
);

test("a job that always crashes is given up with a message", async () => {
  await expect(poolOf(2, (method) => (method === "perform" ? "crash" : undefined)).run("branches")).rejects.toThrow(
    /crashed again/,
  );
});

test("cancelling stops the chunks that are left", async () => {
  const { run } = poolOf(2);
  const controller = new AbortController();
  performed = 0;
  await expect(
    run("long", {}, { signal: controller.signal, onProgress: () => controller.abort() }),
  ).rejects.toMatchObject({ name: "AbortError" });
  await run("branches");
  expect(performed).toBeLessThan(100);
});

test("a worker stuck in a cancelled job is replaced", async () => {
  let starts = 0;
  const { run, counts } = poolOf(1, (method) => (method === "start" && starts++ === 0 ? "hang" : undefined));
  const controller = new AbortController();
  const stuck = run("branches", {}, { signal: controller.signal });
  controller.abort();
  await expect(stuck).rejects.toBeDefined();
  await expect(run("branches")).resolves.toBeDefined();
  expect(counts.terminated).toBe(1);
});
