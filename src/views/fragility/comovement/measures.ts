import { shareAsPercent, significant, type Format } from "../../../charts/format";
import type { comovement, WindowMeasures, MeasureKey } from "../../../engine/analyses/fragility";
import { mean, standardDeviation } from "../../../engine/numerics/statistics";
import type { Banks } from "../../../shell/use-banks";
import { captionOf, datesInWords, transformInWords } from "../../../shell/wording";
import type { ResultOf } from "../../../study/use-analysis";
import { benchmarkCaption } from "../granger/captions";

export type Comovement = ResultOf<typeof comovement>;

interface Wording {
  title: string;
  short: string;
  axis: string;
  format: Format;
  tickFormat: Format;
  note: string;
}

const asShare = { format: shareAsPercent(1), tickFormat: (share: number): string => `${significant(100 * share)}%` };

export const MEASURES: Record<MeasureKey, Wording> = {
  pca: {
    title: "First principal component",
    short: "Component",
    axis: "Share of variance that one factor explains",
    note: "The share is higher with few banks or short windows even if nothing links them, as the band shows.",
    ...asShare,
  },
  ledoitWolf: {
    title: "Ledoit–Wolf covariance",
    short: "Ledoit–Wolf",
    axis: "Mean shrunk covariance of two banks",
    note: "A covariance rises with volatility as well as with correlation. That of unrelated banks would stay close to the dashed line.",
    format: significant,
    tickFormat: significant,
  },
  granger: {
    title: "Granger density",
    short: "Granger",
    axis: "Share of pairs in which one bank leads the other",
    note: "Where the line is near the test's rate, the links may all be chance. The band is for unrelated banks: those that share a crisis pass the test more often even if none leads. The Granger network view shows how much more, for any window.",
    ...asShare,
  },
};

export const MEASURE_ORDER = Object.keys(MEASURES) as MeasureKey[];

export function historiesOf(result: Comovement): WindowMeasures[] {
  return result.second ? [result, result.second] : [result];
}

export function measuresCaption(result: Comovement, banks: Banks, histories = historiesOf(result)): string {
  const { dates, settings, transform } = result;
  return captionOf(
    datesInWords(dates[0], dates.at(-1)),
    `windows of ${histories.map(({ window }) => window).join(" and ")} days${settings.step > 1 ? `, every ${settings.step}` : ""}`,
    transformInWords(transform),
    benchmarkCaption(settings, banks),
  );
}

/** Puts values in standard deviations from the mean of `history`. */
export function standardiser(history: number[]): (values: number[]) => number[] {
  const defined = history.filter(Number.isFinite);
  const [centre, spread] = [mean(defined), standardDeviation(defined)];
  return (values) => values.map((value) => (spread > 0 ? (value - centre) / spread : NaN));
}

/** For each window that has the measure, the noise floor of its number of banks. */
export function floorOf(history: WindowMeasures, key: MeasureKey, point: "mean" | "low" | "high"): number[] {
  const floors = new Map(history.noiseFloorByBanks?.map((floor) => [floor.banks, floor[key][point]]));
  return history[key].map((value, window) => (Number.isNaN(value) ? NaN : (floors.get(history.banks[window]) ?? NaN)));
}
