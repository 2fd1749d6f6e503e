import { type MethodId, standingOf, type Outcomes } from "../../../engine/analyses/judgement";
import { quantile } from "../../../engine/numerics/statistics";
import { counted } from "../../../engine/words";
import { forThePage } from "../../../shell/wording";
import type { Ranked } from "../compare/use-sources";
import { inShownUnits } from "../compare/wording";

/** Where one bank stands under one method, or in the consensus. */
export interface Place {
  name: string;
  /** With its unit. */
  label: string;
  value: number;
  median: number;
  rank: number;
  count: number;
  /** Every bank's, in the rankings' order. */
  ranks: number[];
  role: string;
  /** Why it has no rank. */
  problem?: string;
}

const QUARTERS = ["In the bottom quarter", "Below the middle", "Above the middle", "In the top quarter"];

function netRole(net: number | undefined, of: string): string | undefined {
  return net ? `Net ${net > 0 ? "transmitter" : "receiver"} of ${of}` : undefined;
}

/** For the methods that tell senders from receivers. */
function directedRole(
  id: MethodId,
  { connectedness, quantilogram, granger }: Outcomes,
  bank: string,
): string | undefined {
  const at = (outcome?: { result?: { series: string[] } }): number => outcome?.result?.series.indexOf(bank) ?? -1;
  if (id === "spillover") return netRole(connectedness?.result?.net[at(connectedness)], "volatility");
  if (id === "quantilogram") return netRole(quantilogram?.result?.net[at(quantilogram)], "tail risk");
  if (id !== "granger" || !granger?.result) return undefined;
  const { outDegree, inDegree } = granger.result.network;
  return `Predicts ${counted(outDegree[at(granger)], "bank")}, and is predicted by ${inDegree[at(granger)]}`;
}

/** The consensus first, then each method. */
export function placesOf({ series, methods, consensus, outcomes }: Ranked, ticker: string): Place[] {
  const bank = series.indexOf(ticker);
  const place = (
    name: string,
    label: string,
    values: number[],
    ranks: number[],
    absence: string,
    role?: string,
  ): Place => {
    const count = ranks.filter(Number.isFinite).length;
    const [value, rank] = [values[bank] ?? NaN, ranks[bank] ?? NaN];
    return {
      ...{ name, label, value, rank, ranks, count, median: quantile(values.filter(Number.isFinite), 0.5) },
      role: Number.isNaN(rank) ? forThePage(absence) : (role ?? QUARTERS[Math.floor(standingOf(rank, count) / 25)]),
      problem: Number.isNaN(rank) ? forThePage(absence) : undefined,
    };
  };
  return [
    place(
      "Consensus",
      "Consensus, mean standing",
      consensus.score,
      consensus.rank,
      "Fewer than half of the methods rank it.",
    ),
    ...methods.map((method) => {
      const { label, values } = inShownUnits(method);
      const absence = method.problem ?? "The bank lacks the data for it in this period.";
      const role = Number.isFinite(method.ranks[bank]) ? directedRole(method.id, outcomes, ticker) : undefined;
      return place(
        method.name,
        label,
        values,
        method.ranks,
        absence,
        method.id === "srisk" && values[bank] === 0 ? "No capital shortfall" : role,
      );
    }),
  ];
}
