import { indices } from "../../../numerics/statistics";
import { loadColumns } from "./model";
import type { ModelSettings, LagCriterion } from "./settings";
import { fewestRows } from "./specification";

export type LagCriteria = { lags: number } & Record<LagCriterion, number>;

export interface LagChoice {
  lags: number;
  lagCriteria: LagCriteria[];
  warnings: string[];
}

/** The criteria of each lag order that the rows can bear, all on the rows common to those orders. */
export function lagCriteria(columns: Float64Array[], maxLags: number): LagCriteria[] {
  const count = columns.length;
  const rowCount = columns[0].length;
  let most = maxLags;
  // The residual covariance has full rank only with as many spare rows as there are series.
  while (most > 0 && rowCount < fewestRows(count, most) + count - 1) most--;
  if (most === 0) return [];
  const workspace = loadColumns(columns, most, 1);
  const rows = rowCount - most;
  return indices(most).map((index) => {
    const lags = index + 1;
    const fit = workspace.logDeterminant(lags);
    const perRow = (lags * count ** 2 + count) / rows;
    const [aic, bic, hq] = [2, Math.log(rows), 2 * Math.log(Math.log(rows))].map((price) => fit + price * perRow);
    return { lags, aic, bic, hq };
  });
}

export function chooseLags(columns: Float64Array[], settings: Pick<ModelSettings, "lags" | "maxLags">): LagChoice {
  const criteria = lagCriteria(columns, settings.maxLags);
  const criterion = settings.lags;
  if (typeof criterion === "number") return { lags: criterion, lagCriteria: criteria, warnings: [] };
  const usable = criteria.filter((row) => Number.isFinite(row[criterion]));
  const best = usable.toSorted((a, b) => a[criterion] - b[criterion]).at(0);
  const warnings: string[] = [];
  if (!best) {
    warnings.push(
      `${criterion.toUpperCase()} cannot be computed on these data, so one lag is used. Set the lags yourself (--lags).`,
    );
  } else if (best.lags === criteria.length && criteria.length < settings.maxLags) {
    warnings.push(
      `The period is too short to try more than ${criteria.length} of the ${settings.maxLags} lags, and more might fit better. ` +
        "Use a longer period or fewer banks.",
    );
  }
  return { lags: best?.lags ?? 1, lagCriteria: criteria, warnings };
}
