import type { Step } from "../../../data/step";
import type { SettingsOf } from "../../../settings/parse";
import { connectedness } from "../../spillovers";
import { presentFields } from "../settings";

const { calendar, transform, lags, maxLags, horizon, approach, decomposition, estimator } = connectedness.fields;
const { penalty, mix, quantile, groupBy, limitDraws, seed } = connectedness.fields;

export const briefingFields = {
  ...presentFields,
  ...{ calendar, transform, lags, maxLags, horizon, approach, decomposition, estimator },
  ...{ penalty, mix, quantile, groupBy, limitDraws, seed },
};

export type BriefingSettings = SettingsOf<typeof briefingFields>;

/** A year of days. A year of longer rows would be too few to fit. */
export const WINDOW_ROWS: Record<Step, number> = { day: 250, week: 104, month: 60, quarter: 40, year: 40 };
export const HISTORY_YEARS = 5;

/** What it asks of the analyses that it runs. */
export const FLOOR_DRAWS = { placebo: 100 };
export const TWIN_DRAWS = { twins: 199, claims: true };
