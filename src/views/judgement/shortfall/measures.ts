import { fixed, numberFormat, shareAsPercent, significant, type Format } from "../../../charts/format";
import type { shortfall, shortfallDynamic, shortfallRolling, Totals } from "../../../engine/analyses/yardsticks";
import type { PackedMatrix } from "../../../engine/numerics/packed-matrix";
import { counted } from "../../../engine/words";
import { useBanks } from "../../../shell/use-banks";
import { captionOf, datesInWords, periodCaption } from "../../../shell/wording";
import type { ResultOf } from "../../../study/use-analysis";

export type Shortfall = ResultOf<typeof shortfall>;
type RollingShortfall = ResultOf<typeof shortfallRolling>;
export type DynamicShortfall = ResultOf<typeof shortfallDynamic>;
export type History = RollingShortfall | DynamicShortfall;
export type Yardstick = keyof Totals;

const abbreviated = numberFormat(".3~s");

/** Money in the units of the user's files, which may be millions or single dollars. */
export const amount: Format = (value) =>
  Math.abs(value) >= 1e7 ? abbreviated(value).replace("G", "B") : significant(value);

export interface Wording {
  name: string;
  /** The name of its total. */
  total: string;
  meaning: string;
  unit: string;
  format: Format;
  tickFormat: Format;
}

const dailyLoss = { unit: "Loss in a day", format: shareAsPercent(2), tickFormat: numberFormat("~%") };

export const YARDSTICKS: Record<Yardstick, Wording> = {
  deltaCoVaR: {
    name: "ΔCoVaR",
    total: "Mean ΔCoVaR",
    meaning: "The market's extra tail loss on the bank's worst days",
    ...dailyLoss,
  },
  mes: { name: "MES", total: "Mean MES", meaning: "The bank's loss on the market's worst days", ...dailyLoss },
  srisk: {
    name: "SRISK",
    total: "Total SRISK",
    meaning: "The capital that it would lack after a crash",
    unit: "In the units of the caps",
    format: amount,
    tickFormat: amount,
  },
  tailSimilarity: {
    name: "Tail similarity",
    total: "Tail-similarity score",
    meaning: "How alike the banks are on each other's worst days",
    unit: "Score, from −1 to 1",
    format: fixed(3),
    tickFormat: significant,
  },
};

export const YARDSTICK_KEYS = Object.keys(YARDSTICKS) as Yardstick[];

export const isDynamic = (result: History | Shortfall): result is DynamicShortfall => "dcc" in result;

/** A history's total and values by bank, unless it has none of that yardstick. */
export function trackOf(result: History, key: Yardstick): { total: number[]; byBank: PackedMatrix } | undefined {
  const track = isDynamic(result)
    ? key !== "tailSimilarity" && { total: result.total[key], byBank: result[key] }
    : { total: result.total[key], byBank: result[key] };
  return track && track.total.some(Number.isFinite) ? track : undefined;
}

export interface Captions {
  period(result: Shortfall): string;
  history(result: History): string;
}

export function useCaptions(): Captions {
  const banks = useBanks();
  const model = ({ market, settings }: Shortfall | History): string =>
    captionOf(
      `market: ${market === null ? "the banks' mean" : banks.name(market)}`,
      `worst ${numberFormat("~%")(settings.quantile)} of days`,
    );
  return {
    period: (result) => captionOf(periodCaption(result), model(result)),
    history: (result) => {
      if (isDynamic(result)) return captionOf(periodCaption(result), "GJR-GARCH and DCC", model(result));
      const { window, step } = result.settings;
      const windows = `${window}-day windows${step > 1 ? ` every ${step} days` : ""}`;
      return captionOf(
        datesInWords(result.dates[0], result.dates.at(-1)),
        `up to ${counted(result.series.length, "bank")}`,
        windows,
        model(result),
      );
    },
  };
}
