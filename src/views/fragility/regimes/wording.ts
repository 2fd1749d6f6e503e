import { fixed, shareAsPercent, signed } from "../../../charts/format";
import { type regimes, MEASURE_NAMES, type Verdict } from "../../../engine/analyses/fragility";
import { counted } from "../../../engine/words";
import type { Banks } from "../../../shell/use-banks";
import { captionOf, datesInWords } from "../../../shell/wording";
import type { ResultOf } from "../../../study/use-analysis";
import { benchmarkCaption, testCaption } from "../granger/captions";

export type Regimes = ResultOf<typeof regimes>;

export const REGIME_NAMES = ["Calm", "Stress"];

/** By the model's own tests, which a market with no ties between banks passes too. */
export const PATTERNS: Record<Verdict, string> = {
  supported: "Down in calm, up in stress",
  "fragile-only": "Up in stress",
  "robust-only": "Down in calm",
  "neither-half": "Higher in stress",
  reversed: "Lower in stress",
  "no-difference": "No difference",
  inconclusive: "Cannot tell",
};

/** Two decimals, or as many more as the calm regime's small errors need. */
export function decimalsOf({ regimes: [{ sigma }] }: Regimes): number {
  return Math.max(2, Math.ceil(1 - Math.log10(sigma)));
}

export function finding(result: Regimes): string {
  const { verdict, regimes, converged, distinct, marketTwin } = result;
  if (verdict === "inconclusive") {
    if (!distinct) return "These data show no distinct calm and stressed regimes, so there is no pattern to describe.";
    return `There is no pattern to describe: ${converged ? "the estimates have no standard errors" : "the fit did not converge"}.`;
  }
  const points = signed(decimalsOf(result));
  const [inCalm, inStress] = regimes.map(
    ({ connectedness }) =>
      `${fixed(decimalsOf(result))(Math.abs(connectedness))} points ${connectedness < 0 ? "lower" : "higher"}`,
  );
  const alone = marketTwin?.draws
    ? ` The market alone gives ${points(marketTwin.calm.mean)} and ${points(marketTwin.stress.mean)}.`
    : "";
  return (
    "When the banks had been more connected than usual (by one standard deviation), the next day's volatility was " +
    `${inCalm} in calm and ${inStress} on the ${shareAsPercent(0)(regimes[1].share)} of days in stress.${alone}`
  );
}

/** What holds for every measure and window. */
export function modelCaption({ bankIndex, market, series, settings, regressors }: Regimes, banks: Banks): string {
  return captionOf(
    bankIndex
      ? `volatility of ${banks.name(bankIndex)}`
      : `volatility of the mean of ${counted(series.length, "bank")}`,
    market && `market: ${banks.name(market)}`,
    counted(settings.archLags, "lag"),
    regressors.length > 0 && counted(regressors.length, "further regressor"),
  );
}

export function regimesCaption(result: Regimes, banks: Banks): string {
  const { dates, settings } = result;
  return captionOf(
    datesInWords(dates[0], dates.at(-1)),
    `${MEASURE_NAMES[settings.measure]}, ${settings.window}-day windows`,
    settings.measure !== "tvc" && benchmarkCaption(settings, banks),
    settings.measure === "granger" && testCaption(result, banks),
    modelCaption(result, banks),
  );
}
