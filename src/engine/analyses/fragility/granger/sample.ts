import type { Dataset } from "../../../data/dataset";
import { columnOf, selectSeries, type Panel } from "../../../data/panel";
import { planTwins, type Twins } from "../../../inference/twins";
import { requireSeries, resolveRoles } from "../../../sample/roles";
import { buildSample, type Sample, type SampleNeeds } from "../../../sample/sample";
import { keepsSigns, whyNotReturns } from "../../../sample/signed-returns";
import type { LinkSettings } from "./settings";

export interface ReturnSample extends Sample {
  /** The banks alone, less the benchmark if there is one. */
  excess: Panel;
}

function withBenchmark(
  dataset: Dataset,
  settings: LinkSettings,
  companions?: SampleNeeds["companions"],
): { series: string[]; needs: SampleNeeds } {
  const { excessOver } = settings;
  if (excessOver) requireSeries(dataset, [excessOver], "--excess-over");
  return {
    series: resolveRoles(dataset, settings).banks.filter((name) => name !== excessOver),
    needs: { transform: "return", controls: true, companions: (roles) => [excessOver, ...(companions?.(roles) ?? [])] },
  };
}

/** The benchmark shares the banks' calendar, and is never one of them. */
export function buildReturnSample(
  dataset: Dataset,
  settings: LinkSettings,
  companions?: SampleNeeds["companions"],
): ReturnSample {
  const { series, needs } = withBenchmark(dataset, settings, companions);
  const sample = buildSample(dataset, { ...settings, series }, needs);
  const banks = selectSeries(sample.panel, series);
  return { ...sample, excess: { ...banks, columns: lessBenchmark(banks.columns, sample.panel, settings) } };
}

export function lessBenchmark(columns: Float64Array[], panel: Panel, { excessOver }: LinkSettings): Float64Array[] {
  const benchmark = excessOver && columnOf(panel, excessOver);
  return benchmark ? columns.map((column) => column.map((value, row) => value - benchmark[row])) : columns;
}

/** Twins of any rows and banks of a sample's `excess`. */
export function twinsOfExcess(dataset: Dataset, settings: LinkSettings & { seed: number }, excess: Panel): Twins {
  const { series, needs } = withBenchmark(dataset, settings);
  // A difference of two transformed series cannot be rebuilt from the bank's returns, so it is twinned as it is.
  const transform = settings.excessOver ? "return" : settings.transform;
  return planTwins(dataset, { ...settings, series, transform }, needs, excess);
}

/** Levels and volatilities drift together, which one lag does not take out. */
export function notReturnsNotes(dataset: Dataset, { roles, transform }: Sample): string[] {
  if (!whyNotReturns(dataset, roles.banks) && keepsSigns(transform)) return [];
  return [
    "These series are not returns. They drift together, which makes Granger links even where none leads another.",
  ];
}
