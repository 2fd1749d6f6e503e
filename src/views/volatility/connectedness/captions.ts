import {
  APPROACHES,
  type ModelSettings,
  type Specified,
  type Spillovers,
  type SpilloverTable,
} from "../../../engine/analyses/spillovers";
import { counted } from "../../../engine/words";
import { captionOf, periodCaption } from "../../../shell/wording";

export type SettledTable = SpilloverTable & { settings: ModelSettings };

/** The least that a table or a network is drawn from. One that has no period of its own needs a caption. */
export type ShownTable = Spillovers &
  Pick<SpilloverTable, "series" | "warnings"> &
  Partial<Pick<SpilloverTable, "withinNoise" | "correctedTotal" | "elasticNet" | "lags">> & {
    settings?: Partial<ModelSettings>;
  };

export const TOTAL_AXIS = "Total connectedness (TVC), %";
export const NET_AXIS = "Net spillover, percentage points";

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
  if (settings.approach === "r-squared") {
    return captionOf(APPROACHES["r-squared"], (typeof order === "number" ? counted(order, "lag") : "lags") + criterion);
  }
  const isJoint = settings.approach === "joint" || settings.approach === "extended-joint";
  return captionOf(
    `VAR(${order})${criterion}`,
    estimatorCaption(settings),
    isJoint ? `${APPROACHES[settings.approach].toLowerCase()} approach` : `${settings.decomposition} decomposition`,
    `horizon ${settings.horizon}`,
  );
}

export function tableCaption(result: SettledTable): string {
  return captionOf(periodCaption(result), modelCaption(result.settings, result.lags));
}

const isSettled = (result: ShownTable): result is SettledTable => "observations" in result;

export function shownCaption(result: ShownTable, given?: string): string {
  return given ?? (isSettled(result) ? tableCaption(result) : "");
}
