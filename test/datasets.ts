import { inlineContext, runAnalysis, type Analysis, type Findings } from "../src/engine/analyses/analysis";
import { EMPTY_BANK_TABLE } from "../src/engine/data/bank-table";
import type { Dataset } from "../src/engine/data/dataset";
import { dayFromIso } from "../src/engine/data/dates";
import { createRandom, randomNormal } from "../src/engine/numerics/random";
import type { Fields } from "../src/engine/settings/parse";

/** Columns on consecutive days from 2020-01-01, read as ready-made series unless `extra` says otherwise. */
export function datasetOf(columns: Record<string, ArrayLike<number>>, extra: Partial<Dataset> = {}): Dataset {
  const values = Object.values(columns).map((column) => Float64Array.from(column));
  const dates = Int32Array.from(values[0], (_, row) => dayFromIso("2020-01-01") + row);
  return {
    panel: { dates, names: Object.keys(columns), columns: values },
    values: "series",
    banks: EMPTY_BANK_TABLE,
    ...extra,
  };
}

/** Unrelated standard normal columns called S0, S1, … */
export function noiseColumns(count: number, rows: number, seed = 1): Record<string, Float64Array> {
  const random = createRandom(seed);
  return Object.fromEntries(
    Array.from({ length: count }, (_, at) => [
      `S${at}`,
      Float64Array.from({ length: rows }, () => randomNormal(random)),
    ]),
  );
}

export function analyse<Declared extends Fields, Result extends Findings>(
  analysis: Analysis<Declared, Result>,
  dataset: Dataset,
  settings: Record<string, unknown> = {},
) {
  return runAnalysis(analysis, inlineContext(dataset), settings);
}
