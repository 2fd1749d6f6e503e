import { isConstant, presentValues } from "../../../data/panel";
import { chiSquareUpperTail } from "../../../numerics/distributions";
import { centred, mean, quantileOfSorted, sorted, standardDeviation } from "../../../numerics/statistics";
import { buildSample } from "../../../sample/sample";
import type { SampleSettings, Transform } from "../../../sample/settings";
import { listInWords } from "../../../words";
import type { Context, Findings } from "../../analysis";
import { defineTask } from "../../task";
import { dickeyFuller, type DickeyFuller } from "./dickey-fuller";

type Moment = "n" | "mean" | "median" | "min" | "max" | "sd" | "q1" | "q3" | "skewness" | "kurtosis";
export type SeriesStatistics = Record<Moment | "jarqueBera" | "jarqueBeraP", number> & DickeyFuller;

export interface DescribeResult extends Findings {
  series: string[];
  statistics: SeriesStatistics[];
  transform: Transform;
  droppedDates: number;
}

const STATIONARITY_LEVEL = 0.05;

const describeSeries = defineTask("describe/series", (_: null, column: Float64Array): SeriesStatistics => {
  const values = presentValues(column);
  const ascending = sorted(values);
  const deviations = centred(values);
  const moment = (power: number): number =>
    isConstant(values) ? NaN : mean(deviations.map((value) => value ** power));
  const skewness = moment(3) / moment(2) ** 1.5;
  const kurtosis = moment(4) / moment(2) ** 2;
  const jarqueBera = (values.length / 6) * (skewness ** 2 + (kurtosis - 3) ** 2 / 4);
  const [min, q1, median, q3, max] = [0, 0.25, 0.5, 0.75, 1].map((share) => quantileOfSorted(ascending, share));
  return {
    ...{ n: values.length, mean: mean(values), median, min, max, sd: standardDeviation(values), q1, q3 },
    ...{ skewness, kurtosis, jarqueBera, jarqueBeraP: chiSquareUpperTail(jarqueBera, 2) },
    ...dickeyFuller(values),
  };
});

export async function run(context: Context, settings: SampleSettings): Promise<DescribeResult> {
  const { panel, transform, droppedDates } = buildSample(context.dataset, settings, {
    transform: "abs-return",
    fewestBanks: 1,
  });
  const statistics = await context.map(describeSeries, null, panel.columns);
  const untested = panel.names.filter((_, index) => Number.isNaN(statistics[index].adf));
  const wandering = panel.names.filter((_, index) => statistics[index].adfP > STATIONARITY_LEVEL);
  const warnings: string[] = [];
  if (wandering.length > 0) {
    warnings.push(
      `Not stationary at the 5% level: ${listInWords(wandering)}. A VAR assumes stationary series: ` +
        "use returns instead of levels, or a longer period.",
    );
  }
  if (untested.length > 0) {
    warnings.push(`Too few values, or too little movement, to test ${listInWords(untested)}. Choose another period.`);
  }
  return { series: panel.names, statistics, transform, droppedDates, warnings };
}
