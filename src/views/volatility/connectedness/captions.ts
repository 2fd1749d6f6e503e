import type { SpilloverTable, ModelSettings, Specified } from "../../../engine/analyses/spillovers";
import { captionOf, periodCaption } from "../../../shell/wording";

export type SettledTable = SpilloverTable & { settings: ModelSettings };

/** Nothing for least squares, which is what readers assume. */
export function estimatorCaption({ estimator, penalty, mix, quantile }: Specified): string {
  if (estimator === "quantile") return `quantile regression at ${quantile}`;
  if (estimator === "least-squares") return "";
  return `elastic net (penalty ${penalty === "bic" ? "by BIC" : penalty}, lasso share ${mix})`;
}

/** Without `lags`, as when periods differ in them, it names the setting. */
export function modelCaption(settings: ModelSettings, lags?: number): string {
  const criterion = typeof settings.lags === "string" ? ` by ${settings.lags.toUpperCase()}` : "";
  const order = lags ?? (criterion ? "p" : settings.lags);
  return captionOf(
    `VAR(${order})${criterion}`,
    estimatorCaption(settings),
    `${settings.decomposition} decomposition`,
    `horizon ${settings.horizon}`,
  );
}

export function tableCaption(result: SettledTable): string {
  return captionOf(periodCaption(result), modelCaption(result.settings, result.lags));
}
