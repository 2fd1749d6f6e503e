import { QUESTIONS, type AllRankings, type Question } from "../../../engine/analyses/judgement";
import { quantile } from "../../../engine/numerics/statistics";
import { inShownUnits, votingMethods } from "../compare/wording";

/** Where one bank stands under one method, or on one of the two questions. */
export interface Place {
  name: string;
  /** With its unit. */
  label: string;
  isSummary: boolean;
  value: number;
  median: number;
  rank: number;
  count: number;
  /** Every bank's, in the rankings' order. */
  ranks: number[];
  /** Why it has no rank. */
  problem?: string;
}

const SUMMARY_NAMES: Record<Question, string> = { vulnerable: "Vulnerable", matters: "Matters to others" };

/** The question, followed by the methods that vote on it. */
export function placesOn({ series, questions }: AllRankings, question: Question, ticker: string): Place[] {
  const [rankings, bank] = [questions[question], series.indexOf(ticker)];
  const place = (name: string, label: string, values: number[], ranks: number[], isSummary = false): Place => {
    const [value, rank] = [values[bank] ?? NaN, ranks[bank] ?? NaN];
    return {
      ...{ name, label, isSummary, value, rank, ranks, count: ranks.filter(Number.isFinite).length },
      median: quantile(values.filter(Number.isFinite), 0.5),
      problem: Number.isNaN(rank) ? "Not ranked in this period." : undefined,
    };
  };
  const { score, rank } = rankings.consensus;
  return [
    place(SUMMARY_NAMES[question], `${SUMMARY_NAMES[question]}, mean standing`, score, rank, true),
    ...votingMethods(rankings).map((method) => {
      const { label, values } = inShownUnits(method);
      return place(method.name, label, values, method.ranks);
    }),
  ];
}

export function placesOf(rankings: AllRankings, ticker: string): Place[] {
  return QUESTIONS.flatMap((question) => placesOn(rankings, question, ticker));
}
