import { isoFromDay } from "../../../data/dates";
import { countPresent, presentValues, selectSeries } from "../../../data/panel";
import { InputError } from "../../../errors";
import { mean, quantileOfSorted, sorted, standardDeviation } from "../../../numerics/statistics";
import type { PeriodKeys } from "../../../sample/period";
import { buildSample } from "../../../sample/sample";
import type { SampleSettings } from "../../../sample/settings";
import { requireReturns, signedTransform } from "../../../sample/signed-returns";
import type { Context, Findings } from "../../analysis";
import { pairwiseCorrelation } from "../comovement/correlations";

/** Shares of one, not percentages. */
export interface ReturnStatistics {
  mean: number;
  sd: number;
  /** The deepest fall from a peak, as a negative return. */
  maxDrawdown: number;
  percentile1: number;
  percentile99: number;
  worst: number;
  best: number;
  /** With each other bank, over the dates that both have. */
  meanCorrelation: number;
}

export interface ReturnSummary extends Findings, PeriodKeys {
  statistics: ReturnStatistics[];
  /** Means over the banks, except that `worst` and `best` are the extremes. */
  overall: ReturnStatistics;
}

const meanOfDefined = (values: number[]): number => mean(values.filter(Number.isFinite));

function maxDrawdown(returns: Float64Array): number {
  let shareOfPeak = 1;
  let lowest = 1;
  for (const change of returns) {
    shareOfPeak = Math.min(1, shareOfPeak * Math.max(0, 1 + change));
    lowest = Math.min(lowest, shareOfPeak);
  }
  return lowest - 1;
}

function describeReturns(returns: Float64Array, correlations: number[]): ReturnStatistics {
  const ascending = sorted(returns);
  const [worst, percentile1, percentile99, best] = [0, 0.01, 0.99, 1].map((at) => quantileOfSorted(ascending, at));
  return {
    ...{ mean: mean(returns), sd: standardDeviation(returns), maxDrawdown: maxDrawdown(returns) },
    ...{ percentile1, percentile99, worst, best, meanCorrelation: meanOfDefined(correlations) },
  };
}

/** Each bank on all its own returns. Ready-made series are taken to be simple returns already. */
export function run({ dataset }: Context, settings: SampleSettings): ReturnSummary {
  const sample = buildSample(dataset, settings, { transform: "return", fewestBanks: 1 });
  requireReturns(dataset, sample);
  signedTransform(dataset, settings.transform);
  const { panel } = sample;
  const series = panel.names.filter((_, bank) => countPresent(panel.columns[bank]) > 1);
  if (series.length === 0) throw new InputError("No bank has two returns here. Choose a longer period (--from, --to).");
  const returns = selectSeries(panel, series).columns.map((column) =>
    dataset.values === "series" ? column : column.map(Math.expm1),
  );
  const below = returns.map((own, bank) => returns.slice(0, bank).map((other) => pairwiseCorrelation(own, other)));
  const statistics = returns.map((own, bank) =>
    describeReturns(presentValues(own), [...below[bank], ...below.slice(bank + 1).map((row) => row[bank])]),
  );
  const all = (key: keyof ReturnStatistics): number[] => statistics.map((bank) => bank[key]);
  return {
    series,
    observations: panel.dates.length,
    start: isoFromDay(panel.dates[0]),
    end: isoFromDay(panel.dates[panel.dates.length - 1]),
    leftOut: panel.names.flatMap((name) =>
      series.includes(name) ? [] : [{ series: name, reason: "under two returns" }],
    ),
    statistics,
    overall: {
      ...{ mean: mean(all("mean")), sd: mean(all("sd")), maxDrawdown: mean(all("maxDrawdown")) },
      ...{ percentile1: mean(all("percentile1")), percentile99: mean(all("percentile99")) },
      ...{ worst: Math.min(...all("worst")), best: Math.max(...all("best")) },
      meanCorrelation: meanOfDefined(below.flat()),
    },
    warnings: all("meanCorrelation").some(Number.isNaN)
      ? ["A bank that is flat, or shares no dates with another, has no mean correlation."]
      : [],
  };
}
