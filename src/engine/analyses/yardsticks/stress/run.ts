import type { Dataset } from "../../../data/dataset";
import { isoDates } from "../../../data/dates";
import { InputError } from "../../../errors";
import { mean, quantile } from "../../../numerics/statistics";
import type { SampleSettings } from "../../../sample/settings";
import { counted } from "../../../words";
import type { Context, Findings } from "../../analysis";
import { sampleWithMarket, splitMarket } from "../market";
import { meanAcross } from "../mean-across";
import { aggregate, empiricalRanks } from "./composite";
import { SMOOTHING_DAYS, stressIndicators } from "./indicators";

export interface StressResult extends Findings {
  series: string[];
  dates: string[];
  /** Null if there is none. */
  market: string | null;
  droppedDates: number;
  /** From 0 to 1. */
  composite: Float64Array;
  subIndices: { name: string; values: Float64Array }[];
}

/** The composite within a period, its indicators ranked over the whole history. */
export interface PeriodStress {
  mean: number;
  peak: number;
  last: number;
}

function measureStress(dataset: Dataset, settings: SampleSettings): StressResult {
  const sample = sampleWithMarket(dataset, settings, 0);
  const { banks, market } = splitMarket(sample.panel, sample);
  const first = SMOOTHING_DAYS - 1;
  const subIndices = stressIndicators(banks.columns, market).map(({ name, indicators }) => ({
    name,
    values: meanAcross(indicators.map((values) => empiricalRanks(values.subarray(first)))),
  }));
  const composite = aggregate(subIndices.map(({ values }) => values));
  // Dates before enough banks are listed only make the history begin later.
  const opening = Math.max(0, composite.findIndex(Number.isFinite));
  const gaps = composite.subarray(opening).filter(Number.isNaN).length;
  const warnings = [...sample.warnings];
  if (gaps > 0) {
    warnings.push(
      `No composite on ${counted(gaps, "date")}, before which too few banks have returns. Choose more banks (--series).`,
    );
  }
  const dates = isoDates(banks.dates.subarray(first));
  const notes = opening > 0 ? [`The composite begins on ${dates[opening]}, once enough banks have returns.`] : [];
  const { droppedDates } = sample;
  return {
    series: banks.names,
    dates,
    market: sample.market ?? null,
    droppedDates,
    composite,
    subIndices,
    warnings,
    notes,
  };
}

export function stressInPeriod(
  dataset: Dataset,
  settings: SampleSettings,
  { start, end }: { start: string; end: string },
): PeriodStress {
  const { dates, composite } = measureStress(dataset, { ...settings, from: undefined, to: undefined });
  const within = composite.filter((value, row) => dates[row] >= start && dates[row] <= end && !Number.isNaN(value));
  return { mean: mean(within), peak: quantile(within, 1), last: within.at(-1) ?? NaN };
}

export function run({ dataset }: Context, settings: SampleSettings): StressResult {
  const result = measureStress(dataset, settings);
  if (result.dates.length < SMOOTHING_DAYS) {
    throw new InputError(
      `The stress composite needs ${2 * SMOOTHING_DAYS - 1} returns to rank. Use a longer sample (--from, --to).`,
    );
  }
  return result;
}
