import type { Dataset } from "../../../data/dataset";
import { columnOf, selectSeries, type Panel } from "../../../data/panel";
import { requireSeries, resolveRoles } from "../../../sample/roles";
import { buildSample, type Sample, type SampleNeeds } from "../../../sample/sample";
import type { LinkSettings } from "./settings";

export interface ReturnSample extends Sample {
  /** The banks alone, less the benchmark if there is one. */
  excess: Panel;
}

/** The benchmark shares the banks' calendar, and is never one of them. */
export function buildReturnSample(
  dataset: Dataset,
  settings: LinkSettings,
  companions?: SampleNeeds["companions"],
): ReturnSample {
  const { excessOver } = settings;
  if (excessOver) requireSeries(dataset, [excessOver], "--excess-over");
  const series = resolveRoles(dataset, settings).banks.filter((name) => name !== excessOver);
  const sample = buildSample(
    dataset,
    { ...settings, series },
    { transform: "return", controls: true, companions: (roles) => [excessOver, ...(companions?.(roles) ?? [])] },
  );
  const banks = selectSeries(sample.panel, series);
  const benchmark = excessOver && columnOf(sample.panel, excessOver);
  if (!benchmark) return { ...sample, excess: banks };
  const columns = banks.columns.map((column) => column.map((value, row) => value - benchmark[row]));
  return { ...sample, excess: { ...banks, columns } };
}
