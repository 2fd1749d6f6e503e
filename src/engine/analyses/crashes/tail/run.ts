import type { Dataset } from "../../../data/dataset";
import { isoFromDay } from "../../../data/dates";
import { cutDates } from "../../../data/panel";
import { InputError } from "../../../errors";
import type { NoiseFloor } from "../../../inference/noise-floor";
import { mean } from "../../../numerics/statistics";
import { analysedStep } from "../../../sample/frequency";
import { counted, listInWords } from "../../../words";
import type { Context, Findings } from "../../analysis";
import { comparer, type AllComparisons } from "./comparisons";
import { PAIR_KINDS, type PairKind } from "./kinds";
import type { BrokenLink } from "./ownership";
import { planPair, preparePairs, type PairPlan } from "./pair-returns";
import { measureAll, valuesOf, type Pair } from "./pairs";
import type { TailSettings } from "./settings";
import { averagesOf, twinAverages, type Averages } from "./twins";

/** The ownership and market pairs at one fixed loss. */
export interface AtThreshold extends AllComparisons {
  threshold: number;
  pairs: Pair[];
  marketPairs: Pair[];
  averages: Record<"parent-subsidiary" | "subsidiary-subsidiary", number>;
  marketAverage: number;
}

export interface TailResult extends Findings, AllComparisons {
  series: string[];
  start: string;
  end: string;
  pairs: Pair[];
  /** `a` is the bank and `b` its market. */
  marketPairs: Pair[];
  averages: Record<PairKind, number>;
  /** The same means of what independent banks would give. */
  chanceAverages: Record<PairKind, number>;
  marketAverage: number;
  /** Of all pairs of banks. */
  average: number;
  /** What the market alone would make of the averages. */
  marketTwin?: Averages<NoiseFloor>;
  /** The averages that lie above the twins' 95% point. */
  aboveMarket?: (keyof Averages)[];
  /** By bank, the mean of its defined pairs. */
  bankAverages: number[];
  /** By bank; null without one. */
  parents: (string | null)[];
  brokenLinks: BrokenLink[];
  byThreshold: AtThreshold[];
}

const FEWEST_DATES = 4;
const LONG_STEPS =
  "Daily losses pass a fixed threshold far more often than those of single sessions. Raise it (--threshold), or use each bank's own worst days (--quantile).";

function meansByKind<Kind extends PairKind>(
  pairs: Pair[],
  kinds: readonly Kind[],
  key?: "chance",
): Record<Kind, number> {
  return Object.fromEntries(kinds.map((kind) => [kind, mean(valuesOf(pairs, kind, key))])) as Record<Kind, number>;
}

function summarise<Kind extends PairKind>(
  all: Pair[],
  kinds: readonly Kind[],
): Pick<TailResult, "pairs" | "marketPairs" | "marketAverage"> & { averages: Record<Kind, number> } {
  return {
    pairs: all.filter(({ kind }) => kind !== "market"),
    marketPairs: all.filter(({ kind }) => kind === "market"),
    averages: meansByKind(all, kinds),
    marketAverage: mean(valuesOf(all, "market")),
  };
}

function bankAverages(series: string[], pairs: Pair[]): number[] {
  const measures = new Map(series.map((name): [string, number[]] => [name, []]));
  for (const { a, b, either, measure } of pairs) {
    if (either > 0) for (const name of [a, b]) measures.get(name)?.push(measure);
  }
  return [...measures.values()].map(mean);
}

function explainUndefined(all: Pair[], { values }: Dataset): string[] {
  const explain = (test: (pair: Pair) => boolean, sentence: (pairs: string) => string): string[] => {
    const names = all.filter(test).map(({ a, b }) => `${a}–${b}`);
    return names.length > 0 ? [sentence(`${counted(names.length, "pair")} (${listInWords(names, 4)})`)] : [];
  };
  const tabled = ["parent-subsidiary", "subsidiary-subsidiary"] as const;
  const lacking = tabled.filter((kind) => valuesOf(all, kind).length === 0).map((kind) => kind.replace("-", "–"));
  return [
    ...(values === "series" ? ["The values are ready-made series, taken here as log returns."] : []),
    ...explain(
      ({ n }) => n === 0,
      (pairs) => `No common dates, so no measure, for ${pairs}. Choose another period (--from, --to).`,
    ),
    ...explain(
      ({ n, either }) => n > 0 && either === 0,
      (pairs) => `No loss exceeds the threshold, so there is no measure, for ${pairs}. Lower it (--threshold).`,
    ),
    ...explain(
      ({ either, jackknife }) => either > 0 && !jackknife,
      (pairs) => `All crashes fall in one twentieth of the dates, so there is no jackknife range, for ${pairs}.`,
    ),
    ...(lacking.length > 0
      ? [
          `There is no measured ${lacking.join(" or ")} pair, so no rank-sum test. Such pairs come from the bank table's parent and country columns (--banks).`,
        ]
      : []),
  ];
}

export async function run(context: Context<TailResult>, settings: TailSettings): Promise<TailResult> {
  const { source, roles, ownership } = preparePairs(context.dataset, settings);
  const { banks, brokenLinks } = ownership;
  if (banks.length < 2) {
    throw new InputError(
      `A pair needs two banks, and there is ${banks.length ? "only one" : "none"}. Choose more (--series).`,
    );
  }
  const { dates } = cutDates(source.panel, settings.from, settings.to);
  if (dates.length === 0) throw new InputError("There is no data in this period. Choose another (--from, --to).");
  if (dates.length < FEWEST_DATES) {
    throw new InputError(`This period has only ${counted(dates.length, "date")}. Choose a longer one (--from, --to).`);
  }

  const plans: PairPlan[] = [
    ...banks.flatMap((a, index) => banks.slice(index + 1).map((b) => planPair(a, b, settings))),
    ...banks.flatMap(({ name, market }): PairPlan[] => (market ? [{ a: name, b: market, kind: "market" }] : [])),
  ];
  const compare = comparer(banks, settings);
  const measured = await measureAll(context, source, plans);
  const all = measured.map(({ pair }) => pair);
  const summary = summarise(all, PAIR_KINDS);
  const averages = averagesOf(all);
  const isLong = analysedStep(dates, settings.frequency) !== "day";
  const result: TailResult = {
    series: roles.banks,
    start: isoFromDay(dates[0]),
    end: isoFromDay(dates[dates.length - 1]),
    ...summary,
    ...compare(all),
    average: averages.all,
    chanceAverages: meansByKind(all, PAIR_KINDS, "chance"),
    bankAverages: bankAverages(roles.banks, summary.pairs),
    parents: banks.map(({ parent }) => parent ?? null),
    brokenLinks,
    byThreshold: settings.thresholds.map((threshold, index) => {
      const pairs = measured.flatMap(({ tabled }) => tabled?.[index] ?? []);
      return { threshold, ...summarise(pairs, ["parent-subsidiary", "subsidiary-subsidiary"]), ...compare(pairs) };
    }),
    warnings: [...ownership.warnings, ...explainUndefined(all, context.dataset)],
    notes: isLong && !settings.quantile ? [LONG_STEPS] : undefined,
  };
  if (settings.twins === 0) return result;

  context.preview(() => result);
  const marketTwin = await twinAverages(context, source, plans, roles.banks);
  const kinds = Object.keys(averages) as (keyof Averages)[];
  return { ...result, marketTwin, aboveMarket: kinds.filter((kind) => averages[kind] > marketTwin[kind].high) };
}
