import { signed } from "../../../charts/format";
import { type regimes, MEASURE_NAMES, VERDICT_LEVEL, type Verdict } from "../../../engine/analyses/fragility";
import { counted } from "../../../engine/words";
import type { Banks } from "../../../shell/use-banks";
import { captionOf, datesInWords } from "../../../shell/wording";
import type { ResultOf } from "../../../study/use-analysis";
import { benchmarkCaption, pInWords, testCaption } from "../granger/captions";

export type Regimes = ResultOf<typeof regimes>;

export const REGIME_NAMES = ["Calm", "Stress"];

export const SHORT_VERDICTS: Record<Verdict, string> = {
  supported: "Yes",
  "fragile-only": "Fragile only",
  "robust-only": "Robust only",
  "neither-half": "Neither half",
  reversed: "Reversed",
  "no-difference": "No difference",
  inconclusive: "Cannot tell",
};

const VERDICTS: Record<Exclude<Verdict, "inconclusive">, string> = {
  supported: "bear out “robust yet fragile”: connectedness is followed by less volatility in calm and more in stress",
  "fragile-only":
    "bear out “fragile” but not “robust”: connectedness is followed by more volatility in stress, with no clear fall in calm",
  "robust-only":
    "bear out “robust” but not “fragile”: connectedness is followed by less volatility in calm, with no clear rise in stress",
  "neither-half":
    "do not bear out “robust yet fragile”: the regimes differ, but with no clear fall of volatility in calm or rise in stress",
  reversed: "contradict “robust yet fragile”: connectedness adds less to volatility in stress than in calm",
  "no-difference":
    "do not bear out “robust yet fragile”: connectedness matters no differently in calm and in stress, as far as they can tell",
};

/** The model's test finds a difference that the noise floor, if it has draws enough to tell, does not. */
export function isWithinChance({ verdict, noiseFloor }: Regimes): boolean {
  if (!noiseFloor || verdict === "inconclusive" || verdict === "no-difference") return false;
  return noiseFloor.difference.p > Math.max(VERDICT_LEVEL, 1 / (noiseFloor.draws + 1));
}

/** Two decimals, or as many more as the calm regime's small errors need. */
export function decimalsOf({ regimes: [{ sigma }] }: Regimes): number {
  return Math.max(2, Math.ceil(1 - Math.log10(sigma)));
}

export function finding(result: Regimes): string {
  const { verdict, regimes, equality, converged, distinct } = result;
  if (verdict === "inconclusive") {
    const cause = distinct
      ? converged
        ? "the estimates have no standard errors"
        : "the fit did not converge"
      : "they show no two distinct regimes";
    return `These data cannot test “robust yet fragile”: ${cause}.`;
  }
  const [inCalm, inStress] = regimes.map(({ connectedness }) => signed(decimalsOf(result))(connectedness));
  const figures = `${inCalm} points in calm, ${inStress} in stress; ${pInWords(equality.p)} for equal effects`;
  const doubt = isWithinChance(result) ? ", though an unrelated measure often differs as much" : "";
  return `These data ${VERDICTS[verdict]} (${figures})${doubt}.`;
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
