import { isConstant, type Panel } from "../../data/panel";
import { InputError } from "../../errors";
import { SUCCESS } from "../../kernels/var-workspace";
import { correlation, descendingOrder } from "../../numerics/statistics";
import { counted, listInWords } from "../../words";
import { fewestRows, loadColumns, solveWindow, type Model } from "./model";
import { withMargins, type Spillovers } from "./spillovers";

export interface Estimate extends Spillovers {
  warnings: string[];
}

export function tooFewRows(seriesCount: number, lags: number, rows: number): string {
  return `${counted(seriesCount, "bank")} with ${counted(lags, "lag")} need at least ${fewestRows(seriesCount, lags)} dates, not ${rows}`;
}

/** Says why the regression failed at series `culprit`, naming its twin if it has one. */
export function whySingular({ names, columns }: Pick<Panel, "names" | "columns">, culprit: number): string {
  const likeness = columns.map((column, bank) =>
    bank === culprit ? 0 : Math.abs(correlation(column, columns[culprit])),
  );
  const [twin] = descendingOrder(likeness);
  return likeness[twin] > 0.999999
    ? `${names[culprit]} duplicates ${names[twin]}`
    : `${names[culprit]} barely moves or is an exact combination of other series`;
}

export function thinSampleWarnings(seriesCount: number, lags: number, rows: number): string[] {
  const coefficients = seriesCount * lags + 1;
  if (rows - lags >= 2 * coefficients) return [];
  return [
    `Each equation fits ${coefficients} coefficients to ${rows - lags} dates, so much of the total is noise. ` +
      "Use more dates, fewer lags or fewer banks.",
  ];
}

/** The spillover table of a panel with no missing value. Refuses one that the model cannot be fitted to. */
export function estimateSpillovers(panel: Panel, model: Model): Estimate {
  const { names, columns } = panel;
  const rows = panel.dates.length;
  if (rows < fewestRows(names.length, model.lags)) {
    throw new InputError(
      `Too few dates: ${tooFewRows(names.length, model.lags, rows)}. Use a longer period, fewer lags (--lags) or fewer banks.`,
    );
  }
  const constant = names.filter((_, bank) => isConstant(columns[bank]));
  if (constant.length > 0) {
    throw new InputError(
      `No model can explain a constant series. Leave out ${listInWords(constant)} (--series).`,
      constant,
    );
  }
  const workspace = loadColumns(columns, model.lags, model.horizon);
  const culprit = solveWindow(workspace, model.decomposition);
  if (culprit !== SUCCESS) {
    if (model.decomposition === "cholesky" && rows < fewestRows(names.length, model.lags) + names.length - 1) {
      throw new InputError(
        "Too few dates for a Cholesky factor. Use a longer period or another decomposition (--decomposition).",
      );
    }
    throw new InputError(`The model cannot be fitted: ${whySingular(panel, culprit)}. Leave it out (--series).`, [
      names[culprit],
    ]);
  }
  const spillovers = withMargins(workspace.table());
  if (!Number.isFinite(spillovers.total)) {
    throw new InputError(
      "The VAR is explosive, and its forecast errors overflow. Shorten the horizon (--horizon) or use returns.",
    );
  }
  const warnings = thinSampleWarnings(names.length, model.lags, rows);
  const radius = workspace.spectralRadius(2000);
  if (radius >= 1) {
    warnings.push(
      `The VAR is unstable (its largest root is ${radius.toFixed(3)}), so the shares depend on the horizon. ` +
        "Use stationary series, fewer lags or a longer period.",
    );
  }
  return { ...spillovers, warnings };
}
