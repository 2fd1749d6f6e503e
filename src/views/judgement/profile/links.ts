import { fixed, percent, type Format } from "../../../charts/format";
import { measureOf, type Measure } from "../../../engine/analyses/judgement";
import { descendingOrder } from "../../../engine/numerics/statistics";
import type { PeriodKeys } from "../../../engine/sample/period";

export interface Links extends PeriodKeys {
  /** `[receiver][source]` */
  weights: number[][];
  /** 1 where the link passes its test, if the method has one. */
  passes?: number[][];
}

export type LinkMethod = Measure<Links> & { format: Format };

/** `meaning` labels the axis. */
export const LINK_METHODS = {
  spillover: {
    ...measureOf(
      "connectedness",
      { name: "Volatility spillover", meaning: "Share of the receiver's variance, %" },
      (result): Links => ({ ...result, weights: result.table }),
    ),
    format: percent(1),
  },
  quantilogram: {
    ...measureOf(
      "quantilogram",
      { name: "Next-day crashes", meaning: "Cross-quantilogram at lag 1" },
      (result): Links => ({ ...result, weights: result.rho[0], passes: result.links }),
    ),
    format: fixed(3),
  },
  granger: {
    ...measureOf(
      "granger",
      { name: "Next-day returns", meaning: "t statistic of the sender's last return" },
      (result): Links => ({ ...result, weights: result.tStatistic, passes: result.adjacency }),
    ),
    format: fixed(2),
  },
} satisfies Record<string, LinkMethod>;

export const DIRECTIONS = { sent: "From it to others", received: "From others to it" };
export type Direction = keyof typeof DIRECTIONS;

export interface Counterpart {
  series: string;
  weight: number;
  doubtful: boolean;
}

/** The other banks, strongest link first whatever its sign. Empty if the bank is not in the sample. */
export function counterparts({ series, weights, passes }: Links, ticker: string, direction: Direction): Counterpart[] {
  const bank = series.indexOf(ticker);
  if (bank < 0) return [];
  const cell = (matrix: number[][], other: number): number =>
    direction === "sent" ? matrix[other][bank] : matrix[bank][other];
  return descendingOrder(series.map((_, other) => Math.abs(cell(weights, other))))
    .filter((other) => other !== bank)
    .map((other) => ({
      series: series[other],
      weight: cell(weights, other),
      doubtful: passes ? !cell(passes, other) : false,
    }));
}

export function whyAbsent({ leftOut }: PeriodKeys, ticker: string): string {
  const reason = leftOut.find(({ series }) => series === ticker)?.reason;
  return `This bank is left out of the period${reason ? `: ${reason}` : ""}. Choose a period that it covers.`;
}
