import type { Dataset } from "../../../data/dataset";
import { onDates, presentValues } from "../../../data/panel";
import { InputError } from "../../../errors";
import { fitGarch } from "../../../numerics/garch";
import { indices } from "../../../numerics/statistics";
import { resolveRoles } from "../../../sample/roles";
import { buildSample } from "../../../sample/sample";
import { whyNotReturns } from "../../../sample/signed-returns";
import { counted, listInWords } from "../../../words";
import type { SdsvarSettings } from "./settings";
import { valueAtRisk } from "./value-at-risk";

export interface Controls {
  names: string[];
  /** Values at risk on the dates of the indices' own. Missing where the control has no return. */
  columns: Float64Array[];
  warnings: string[];
}

/** On its own returns alone, so that a gap moves no other date. */
function riskOf(returns: Float64Array, settings: SdsvarSettings): Float64Array | undefined {
  const present = presentValues(returns);
  const { converged, volatility } = fitGarch(present);
  if (!converged || present.length < settings.meanWindow) return undefined;
  const rows = indices(returns.length).filter((row) => !Number.isNaN(returns[row]));
  const column = new Float64Array(returns.length).fill(NaN);
  valueAtRisk(present, volatility, settings).forEach(
    (value, at) => (column[rows[at + settings.meanWindow - 1]] = value),
  );
  return column.subarray(settings.meanWindow - 1);
}

/** As in Andrieș and Gălășan, a control enters by its value at risk. `dates` are those of the indices' returns. */
export function controlsAtRisk(dataset: Dataset, dates: Int32Array, settings: SdsvarSettings): Controls {
  const { withControls, meanWindow } = settings;
  const { banks, controls } = resolveRoles(dataset, settings);
  const isUsed = withControls === "all" || (withControls === "named" && settings.controls);
  if (!isUsed || controls.length === 0 || dates.length < meanWindow) return { names: [], columns: [], warnings: [] };
  const both = controls.filter((name) => banks.includes(name));
  if (both.length > 0) {
    throw new InputError(
      `${listInWords(both)} cannot be both a bank (--series) and a control (--controls). Take it out of one of the two.`,
      both,
    );
  }
  const levels = controls.filter((name) => whyNotReturns(dataset, [name]));
  if (levels.length > 0) {
    throw new InputError(
      `A control enters by its value at risk, and the values of ${listInWords(levels)} are not returns. Choose other controls (--controls).`,
    );
  }
  const { names, columns } = onDates(
    buildSample(dataset, settings, { transform: "return", controls: true }).controls,
    dates,
  );
  const risks = columns.map((returns) => riskOf(returns, settings));
  const failed = names.filter((_, at) => !risks[at]);
  return {
    names: names.filter((_, at) => risks[at]),
    columns: risks.filter((risk) => risk !== undefined),
    warnings: failed.map(
      (name) =>
        `The control ${name} is left out: a value at risk needs ${counted(meanWindow, "return")} (--mean-window) and a GARCH fit that converges.`,
    ),
  };
}
