import type { Dataset } from "../data/dataset";
import { inSteps } from "../data/step";
import { datasetAsOf } from "../sample/as-of";
import { analysedStep } from "../sample/frequency";
import { withoutPadding } from "../sample/padding";
import { resolveRoles } from "../sample/roles";
import type { SampleSettings } from "../sample/settings";
import { closingHours } from "../sample/time-zones";
import type { Findings } from "./analysis";

/** What is done before and after every analysis, so that none can forget it. */
export interface Frame {
  /** Nothing after the as-of date is in it. */
  dataset: Dataset;
  /** The lists of series, less those that were not yet listed. */
  settings: Partial<SampleSettings>;
  reword(message: string): string;
  finish<Result extends Findings>(result: Result): Result;
}

export function frameOf(whole: Dataset, given: Partial<SampleSettings>, isDirected = false): Frame {
  const known = datasetAsOf(whole, given.asOf);
  const { panel, padded } = given.sampleRule === "present" ? withoutPadding(known) : { ...known, padded: [] };
  const dataset = { ...known, panel };
  const isListed = (name: string): boolean => panel.names.includes(name) || !whole.panel.names.includes(name);
  const settings: Partial<SampleSettings> = {};
  for (const key of ["series", "controls"] as const) if (given[key]) settings[key] = given[key].filter(isListed);
  const step = analysedStep(panel.dates, given.frequency);
  const reword = (message: string): string => inSteps(message, step, panel.names);

  const finish = <Result extends Findings>(result: Result): Result => {
    const { banks } = resolveRoles(dataset, { ...given, ...settings });
    const { series = [] } = result as { series?: string[] };
    // A result's series may be groups.
    const used = series.some((name) => banks.includes(name)) ? series : banks;
    const hours = isDirected ? closingHours(dataset.banks, used, step) : undefined;
    const warnings = [...result.warnings.map(reword), ...(hours?.isWarning ? [hours.text] : [])];
    const notes = [
      ...(result.notes ?? []).map(reword),
      ...(hours && !hours.isWarning ? [hours.text] : []),
      ...padded
        .filter((entry) => banks.includes(entry.series))
        .map((entry) => `${entry.series} has not moved since ${entry.ended}, so it counts as ended then.`),
    ];
    return { ...result, warnings, ...(notes.length > 0 && { notes }) };
  };
  return { dataset, settings, reword, finish };
}
