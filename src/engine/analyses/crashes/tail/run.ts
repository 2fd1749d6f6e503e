import type { Dataset } from "../../../data/dataset";
import { isoFromDay } from "../../../data/dates";
import { cutDates } from "../../../data/panel";
import { InputError } from "../../../errors";
import { rankSumTest, type RankSum } from "../../../numerics/rank-sum";
import { mean } from "../../../numerics/statistics";
import { counted, listInWords } from "../../../words";
import type { Context, Findings } from "../../analysis";
import { chunksOf, defineTask } from "../../task";
import { OwnCalendar } from "./calendar";
import { PAIR_KINDS, type PairKind } from "./kinds";
import { jointCrashes, lossQuantile, type JointCrashes } from "./measure";
import type { BrokenLink } from "./ownership";
import {
  countableReturns,
  planPair,
  preparePairs,
  staysOnFileRows,
  type PairPlan,
  type PairSource,
} from "./pair-returns";
import type { TailSettings } from "./settings";

export interface Pair extends JointCrashes, Pick<PairPlan, "a" | "b" | "kind"> {
  /** With a quantile, the loss that it comes to for a and for b. */
  thresholds?: [number, number];
}

/** The ownership and market pairs at one fixed loss. */
export interface AtThreshold {
  threshold: number;
  pairs: Pair[];
  marketPairs: Pair[];
  averages: Record<"parent-subsidiary" | "subsidiary-subsidiary", number>;
  marketAverage: number;
  rankSum: RankSum;
}

export interface TailResult extends Findings {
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
  rankSum: RankSum;
  /** By bank, the mean of its defined pairs. */
  bankAverages: number[];
  /** By bank; null without one. */
  parents: (string | null)[];
  brokenLinks: BrokenLink[];
  byThreshold: AtThreshold[];
}

interface Measured {
  pair: Pair;
  /** One for each of the tables' thresholds, if the pair is in the tables. */
  tabled?: Pair[];
}

/** Work is counted in rows of a pair's plainest case: daily returns and a fixed loss. */
const WORK_PER_CHUNK = 8e6;
/** Up to here, counting is quicker than copying the panel and the pairs between workers. */
const MOST_WORK_ON_ONE_WORKER = 3e7;

const measurePairs = defineTask("tail/pairs", (source: PairSource<TailSettings>, plans: PairPlan[]): Measured[] => {
  const { threshold, quantile, thresholds } = source.settings;
  const calendar = new OwnCalendar(source.panel, source.settings);
  const lastLosses = new Map<string, number>();
  const ownLoss = (name: string, returns: Float64Array, share: number): number => {
    const loss = lossQuantile(returns, share, lastLosses.get(name));
    lastLosses.set(name, loss);
    return loss;
  };
  return plans.map((plan) => {
    const { a, b } = countableReturns(source, calendar, plan);
    const at = (lossA: number, lossB = lossA): Pair => ({
      a: plan.a,
      b: plan.b,
      kind: plan.kind,
      ...jointCrashes(a, b, lossA, lossB),
    });
    const own: Pair["thresholds"] = quantile ? [ownLoss(plan.a, a, quantile), ownLoss(plan.b, b, quantile)] : undefined;
    const isTabled = plan.kind !== "domestic" && plan.kind !== "cross-border";
    return {
      pair: own ? { ...at(...own), thresholds: own } : at(threshold),
      tabled: isTabled ? thresholds.map((loss) => at(loss)) : undefined,
    };
  });
});

async function measureAll(context: Context, source: PairSource<TailSettings>, plans: PairPlan[]): Promise<Measured[]> {
  const work = source.panel.dates.length * (!staysOnFileRows(source) ? 6 : source.settings.quantile ? 2.5 : 1);
  if (plans.length * work <= MOST_WORK_ON_ONE_WORKER) return measurePairs.perform(source, plans);
  const inputs = chunksOf(plans.length, WORK_PER_CHUNK / work).map(({ first, end }) => plans.slice(first, end));
  return (await context.map(measurePairs, source, inputs)).flat();
}

function valuesOf(pairs: Pair[], kind: Pair["kind"], key: "measure" | "chance" = "measure"): number[] {
  return pairs.filter((pair) => pair.kind === kind && pair.either > 0).map((pair) => pair[key]);
}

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
): Pick<TailResult, "pairs" | "marketPairs" | "marketAverage" | "rankSum"> & { averages: Record<Kind, number> } {
  return {
    pairs: all.filter(({ kind }) => kind !== "market"),
    marketPairs: all.filter(({ kind }) => kind === "market"),
    averages: meansByKind(all, kinds),
    marketAverage: mean(valuesOf(all, "market")),
    rankSum: rankSumTest(valuesOf(all, "parent-subsidiary"), valuesOf(all, "subsidiary-subsidiary")),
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

export async function run(context: Context, settings: TailSettings): Promise<TailResult> {
  const { source, roles, ownership } = preparePairs(context.dataset, settings);
  const { banks, brokenLinks } = ownership;
  if (banks.length < 2) {
    throw new InputError(
      `A pair needs two banks, and there is ${banks.length ? "only one" : "none"}. Choose more (--series).`,
    );
  }
  const { dates } = cutDates(source.panel, settings.from, settings.to);
  if (dates.length === 0) throw new InputError("There is no data in this period. Choose another (--from, --to).");

  const plans: PairPlan[] = [
    ...banks.flatMap((a, index) => banks.slice(index + 1).map((b) => planPair(a, b, settings))),
    ...banks.flatMap(({ name, market }): PairPlan[] => (market ? [{ a: name, b: market, kind: "market" }] : [])),
  ];
  const measured = await measureAll(context, source, plans);
  const all = measured.map(({ pair }) => pair);
  const summary = summarise(all, PAIR_KINDS);
  return {
    series: roles.banks,
    start: isoFromDay(dates[0]),
    end: isoFromDay(dates[dates.length - 1]),
    ...summary,
    chanceAverages: meansByKind(all, PAIR_KINDS, "chance"),
    bankAverages: bankAverages(roles.banks, summary.pairs),
    parents: banks.map(({ parent }) => parent ?? null),
    brokenLinks,
    byThreshold: settings.thresholds.map((threshold, index) => ({
      threshold,
      ...summarise(
        measured.flatMap(({ tabled }) => tabled?.[index] ?? []),
        ["parent-subsidiary", "subsidiary-subsidiary"],
      ),
    })),
    warnings: [...ownership.warnings, ...explainUndefined(all, context.dataset)],
  };
}
