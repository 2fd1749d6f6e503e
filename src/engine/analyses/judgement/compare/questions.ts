import { BANK_MEASURES, measureFor, type MethodId, type Question } from "./bank-measures";
import { combineRankings, rankMethod, type Rankings } from "./consensus";
import type { Outcomes } from "./sources";

/** All the methods together, and apart for who is vulnerable and who matters to others. */
export interface AllRankings extends Rankings {
  questions: Record<Question, Rankings>;
}

const FEWEST_DATES = 60;

/** Why a method's order of the banks cannot be told from noise, if it cannot. */
function whyNoise(id: MethodId, outcomes: Outcomes): string | undefined {
  const { observations = Infinity } = (outcomes[BANK_MEASURES[id].source]?.result ?? {}) as { observations?: number };
  const longest = Math.max(0, ...(outcomes.tail?.result?.pairs.map(({ n }) => n) ?? [Infinity]));
  if ((id === "tail" ? longest : observations) < FEWEST_DATES)
    return `Under ${FEWEST_DATES} dates are too few to rank banks.`;
  if (id === "spillover" && outcomes.connectedness?.result?.withinNoise)
    return "The table is within what unrelated banks would give.";
  const granger = id === "granger" ? outcomes.granger?.result : undefined;
  return granger && granger.network.density <= granger.chanceDensity
    ? "There are no more links than chance would give."
    : undefined;
}

function rankingsFor(question: Question, series: string[], methods: MethodId[], outcomes: Outcomes): Rankings {
  const rankings = methods.flatMap((id) => {
    const measure = measureFor(question, id);
    const reading = measure?.read(outcomes);
    if (!measure || !reading) return [];
    return rankMethod(id, typeof reading === "string" ? reading : (whyNoise(id, outcomes) ?? reading), series, measure);
  });
  return combineRankings(series, rankings);
}

export function rankBanks(series: string[], methods: MethodId[], outcomes: Outcomes): AllRankings {
  const all = methods.map((id) => rankMethod(id, BANK_MEASURES[id].read(outcomes), series));
  return {
    ...combineRankings(series, all),
    questions: {
      vulnerable: rankingsFor("vulnerable", series, methods, outcomes),
      matters: rankingsFor("matters", series, methods, outcomes),
    },
  };
}
