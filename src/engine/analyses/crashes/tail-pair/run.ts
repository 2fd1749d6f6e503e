import { isoDates } from "../../../data/dates";
import { InputError } from "../../../errors";
import { createRandom } from "../../../numerics/random";
import { indices, mean, quantile } from "../../../numerics/statistics";
import { requireSeries, resolveRoles } from "../../../sample/roles";
import { counted } from "../../../words";
import type { Context, Findings } from "../../analysis";
import { OwnCalendar } from "../tail/calendar";
import { pairReturns, planPair, preparePairs, type PairPlan } from "../tail/pair-returns";
import { chunksOf, defineTask, type Chunk } from "../../task";
import type { TailPairSettings } from ".";
import { momentsOf, simulatePair, type Law, type Moments } from "./simulate";
import { STABLE_SPREAD, stabilityCurve, suggestThreshold, type StabilityCurve, type Suggestion } from "./stability";

/** By rank, the simulated measures' mean and their 5% and 95% points. */
export interface SimulatedCurve {
  mean: number[];
  low: number[];
  high: number[];
}

export interface TailPairResult extends Findings, Moments, Pick<PairPlan, "a" | "b" | "kind"> {
  dates: string[];
  returns: { a: Float64Array; b: Float64Array };
  normalSample: { a: Float64Array; b: Float64Array };
  stability: StabilityCurve & Record<Law, SimulatedCurve>;
  suggestion: Suggestion | null;
}

interface Simulation {
  moments: Moments;
  rankCount: number;
  seed: number;
}

/** As in the paper: further in, losses are no longer extreme. */
const MOST_RANKS = 700;
const FEWEST_RETURNS = 4;

const simulateCurves = defineTask("tail-pair/simulate", ({ moments, rankCount, seed }: Simulation, chunk: Chunk) =>
  indices(chunk.end - chunk.first).map((offset): Record<Law, number[]> => {
    const random = createRandom(seed, chunk.first + offset);
    const curve = (law: Law): number[] => {
      const { a, b } = simulatePair(moments, law, random);
      return stabilityCurve(a, b, rankCount).measures;
    };
    return { normal: curve("normal"), student: curve("student") };
  }),
);

function summarise(curves: number[][]): SimulatedCurve {
  const byRank = curves[0].map((_, rank) => curves.map((curve) => curve[rank]));
  const point = (probability: number): number[] => byRank.map((values) => quantile(values, probability));
  return { mean: byRank.map(mean), low: point(0.05), high: point(0.95) };
}

function doubtsAbout(suggestion: Suggestion | undefined): string[] {
  if (!suggestion) return ["The pair has too few losses to suggest a threshold. Use more dates."];
  if (suggestion.spread <= STABLE_SPREAD) return [];
  return ["The measure settles nowhere, so the suggested threshold only marks its flattest stretch. Try several."];
}

export async function run(context: Context, settings: TailPairSettings): Promise<TailPairResult> {
  const { dataset } = context;
  const roles = resolveRoles(dataset, settings);
  const names = settings.pair ?? roles.banks.slice(0, 2);
  requireSeries(dataset, names, "--pair");
  if (names.length !== 2 || names[0] === names[1]) throw new InputError("Choose two different series (--pair).");

  const { source, ownership } = preparePairs(dataset, { ...settings, series: names });
  const [first, second] = ownership.banks[0].name === names[0] ? ownership.banks : ownership.banks.toReversed();
  const plan: PairPlan = names.some((name) => roles.markets.includes(name))
    ? { a: names[0], b: names[1], kind: "market" }
    : planPair(first, second, settings);
  const { dates, a, b } = pairReturns(source, new OwnCalendar(source.panel, settings), plan);
  if (dates.length < FEWEST_RETURNS) {
    throw new InputError(
      `${plan.a} and ${plan.b} have ${counted(dates.length, "return")} in common${plan.markets ? " with their markets" : ""}` +
        `${plan.since ? ` since the acquisition on ${plan.since}` : ""}${plan.until ? ` up to the sale on ${plan.until}` : ""}. Choose another pair or period (--pair, --from, --to).`,
    );
  }

  const moments = momentsOf(a, b);
  const rankCount = Math.min(MOST_RANKS, dates.length >> 1);
  const curve = stabilityCurve(a, b, rankCount);
  const suggestion = suggestThreshold(curve);
  const simulation = { moments, rankCount, seed: settings.seed };
  const draws = (await context.map(simulateCurves, simulation, chunksOf(settings.simulations, 20))).flat();
  const simulated = (law: Law): SimulatedCurve => summarise(draws.map((draw) => draw[law]));
  return {
    ...{ a: plan.a, b: plan.b, kind: plan.kind, ...moments },
    dates: isoDates(dates),
    returns: { a, b },
    normalSample: simulatePair(moments, "normal", createRandom(settings.seed)),
    stability: { ...curve, normal: simulated("normal"), student: simulated("student") },
    suggestion: suggestion ?? null,
    notes: ["No loss exceeds the largest, so the stability plot has no measure at its first rank."],
    warnings: [
      ...(Number.isNaN(moments.correlation) ? ["One of the two never moves, so they have no correlation."] : []),
      ...doubtsAbout(suggestion),
    ],
  };
}
