import { describe, expect, test } from "vitest";
import { simulateMarket } from "../calibration/markets";
import { inlineContext, runAnalysis, type Analysis, type Context } from "../src/engine/analyses/analysis";
import { plainResult } from "../src/engine/analyses/plain-result";
import { ANALYSES } from "../src/engine/analyses/registry";
import { findTask } from "../src/engine/analyses/task";
import type { Dataset } from "../src/engine/data/dataset";
import { cutDates, selectSeries, sliceRows, type Panel } from "../src/engine/data/panel";
import { InputError } from "../src/engine/errors";
import type { CommonCase } from "./common-case";

const OWN = import.meta.glob<CommonCase>("./common/*.ts", { eager: true, import: "default" });
const BANKS = 7;
const AS_OF = "2013-01-15";

const market = simulateMarket({ kind: "unequal betas", banks: BANKS, dates: 900, seed: 3 });
const scaled = (panel: Panel, scale: (value: number, bank: number) => number): Panel => ({
  ...panel,
  columns: panel.columns.map((column, bank) => column.map((value) => scale(value, bank))),
});
const CLEAN: Dataset = {
  ...market,
  caps: scaled(market.panel, (price, bank) => price * (1 + bank)),
  liabilities: scaled(market.panel, (_, bank) => 1500 + 900 * bank),
};

function withPanels(dataset: Dataset, change: (panel: Panel) => Panel): Dataset {
  return {
    ...dataset,
    panel: change(dataset.panel),
    caps: change(dataset.caps!),
    liabilities: change(dataset.liabilities!),
  };
}

/** A holiday, a late listing, a failure, and a bank that lists after the as-of date. */
const RAGGED = withPanels(CLEAN, (panel) => {
  const columns = panel.columns.map((column) => column.slice());
  columns[2].fill(NaN, 400, 402);
  columns[4].fill(NaN, 0, 60);
  columns[5].fill(NaN, 850);
  columns[6].fill(NaN, 0, 820);
  return { ...panel, columns };
});

/** As several workers may: each has copies of its inputs, and the chunks finish in another order. */
function scatteredContext(dataset: Dataset): Context<unknown> {
  return {
    ...inlineContext(dataset),
    isWatched: true,
    async map<Shared, Input, Output>(
      { name }: { name: string },
      shared: Shared,
      inputs: Input[],
      onOutput?: (output: Output, index: number) => void,
    ) {
      const copies = [0, 1, 2].map(() => structuredClone(shared));
      const outputs = new Array<Output>(inputs.length);
      for (const index of [...inputs.keys()].reverse()) {
        outputs[index] = structuredClone(
          await findTask(name).perform(copies[index % 3], structuredClone(inputs[index])),
        ) as Output;
        onOutput?.(outputs[index], index);
      }
      return outputs;
    },
  };
}

type Leaf = [path: string, value: unknown];

/** Every value with its path. In a list with an entry for each bank, the path has the bank's name for its place. */
function leavesOf(value: unknown, banks: string[] = [], path = ""): Leaf[] {
  if (typeof value !== "object" || value === null) return [[path, value]];
  const isByBank = Array.isArray(value) && value.length === banks.length && !value[0]?.id && !/order$/i.test(path);
  return Object.entries(value).flatMap(([key, part]) =>
    leavesOf(part, banks, `${path}.${isByBank ? banks[Number(key)] : key}`),
  );
}

/** Undefined numbers, other than a matrix's diagonal. */
const undefinedIn = (result: object) =>
  leavesOf(result).filter(
    ([path, value]) => typeof value === "number" && !Number.isFinite(value) && !/\.(\d+)\.\1$/.test(path),
  );

describe.each(ANALYSES.map((analysis): [string, Analysis] => [analysis.name, analysis]))("%s", (name, analysis) => {
  const own = OWN[`./common/${name}.ts`] ?? {};
  const known = (settings: object) =>
    Object.fromEntries(Object.entries(settings).filter(([key]) => key in analysis.fields));
  const DRAWS = known({ placebo: 3, twins: 3, replications: 20 });
  const resultOf = async (context: Context<unknown>, settings: object = {}) => {
    const given = { ...known({ replications: 20 }), ...own.settings, ...settings };
    return plainResult({ ...(await runAnalysis(analysis, context, given)), settings: undefined, computeMs: undefined });
  };
  const on = (dataset: Dataset, settings?: object) => resultOf(inlineContext(dataset), settings);

  test("the answer does not depend on how the work is shared", async () => {
    expect(await resultOf(scatteredContext(RAGGED), DRAWS)).toEqual(await on(RAGGED, DRAWS));
  });

  test.skipIf(own.orderDependent === true)("reordered banks give reordered results", async () => {
    const order = [3, 0, 6, 1, 5, 2, 4];
    const reordered = withPanels(CLEAN, ({ dates, names, columns }) => ({
      dates,
      names: order.map((at) => names[at]),
      columns: order.map((at) => columns[at]),
    }));
    const skipped = ["warnings", "notes", ...((own.orderDependent ?? []) as string[])];
    const [before, after] = await Promise.all(
      [CLEAN, reordered].map(
        async (dataset) =>
          new Map(
            leavesOf(await on(dataset), dataset.panel.names).filter(
              ([path]) => !path.split(".").some((key) => skipped.includes(key)),
            ),
          ),
      ),
    );
    const differs = ([path, value]: Leaf) => {
      const other = after.get(path);
      if (typeof value !== "number" || typeof other !== "number" || Object.is(value, other))
        return !Object.is(value, other);
      return !(Math.abs(value - other) <= (own.tolerance ?? 1e-6) * Math.max(1e-3, Math.abs(value)));
    };
    expect(after.size).toBe(before.size);
    expect([...before].filter(differs).slice(0, 5)).toEqual([]);
  });

  test("no number is undefined without a reason", async () => {
    const still = { ...CLEAN, panel: scaled(CLEAN.panel, (price, bank) => (bank === 6 ? 10 : price)) };
    const copied = {
      ...CLEAN,
      panel: { ...CLEAN.panel, columns: CLEAN.panel.columns.with(6, CLEAN.panel.columns[5]) },
    };
    for (const [kind, dataset] of Object.entries({ clean: CLEAN, still, copied })) {
      const result = await on(dataset).catch((error) => {
        if (kind === "clean" || !(error instanceof InputError)) throw error;
      });
      if (!result) continue;
      const reasons = [...result.warnings, ...(result.notes ?? [])];
      expect(
        undefinedIn(result)
          .filter(([, value]) => reasons.length === 0 || !Number.isNaN(value))
          .slice(0, 5),
        kind,
      ).toEqual([]);
    }
  });

  test("too few banks or dates get a clear refusal", async () => {
    const tries = [
      [withPanels(CLEAN, (panel) => selectSeries(panel, ["B0"])), own.takesOneBank],
      [withPanels(CLEAN, (panel) => sliceRows(panel, 0, 3)), own.takesFewDates],
    ] as const;
    for (const [dataset, isTaken] of tries) {
      const outcome = await on(dataset).catch((error: unknown) => error);
      if (isTaken) expect(outcome).toHaveProperty("warnings");
      else expect(outcome).toBeInstanceOf(InputError);
      if (outcome instanceof Error) expect(outcome.message).toMatch(/^(?!.*(NaN|undefined)).{20,}[.:] .+\.$/s);
    }
  });

  test("nothing after the as-of date reaches the result", async () => {
    const ended = withPanels(RAGGED, (panel) =>
      selectSeries(cutDates(panel, undefined, AS_OF), panel.names.slice(0, 6)),
    );
    expect(await on(RAGGED, { ...DRAWS, asOf: AS_OF })).toEqual(await on(ended, DRAWS));
  });
});
