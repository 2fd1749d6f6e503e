import { STEPS_PER_YEAR, type Step } from "../../data/step";
import { VOLATILITY_DECAY } from "../../sample/transforms";

export type Span = "week" | "month" | "quarter";

/** In rows. */
export interface Spans extends Record<Span | "year", number> {
  step: Step;
  /** The values that a bank needs to be listed. */
  fewest: number;
  decay: number;
}

const DAYS = { week: 5, month: 20, quarter: 60 };
/** Scaled to months the decay would be 0.27, and the volatility little more than the last return. */
const LEAST_DECAY = 0.8;
const FEWEST_LONG_ROWS = 6;

export function spansOf(step: Step): Spans {
  if (step === "day") return { step, ...DAYS, year: 250, fewest: DAYS.quarter, decay: VOLATILITY_DECAY };
  const days = STEPS_PER_YEAR.day / STEPS_PER_YEAR[step];
  const [week, month, quarter] = Object.values(DAYS).map((span) => Math.max(1, Math.round(span / days)));
  return {
    ...{ step, week, month, quarter, year: Math.max(2, STEPS_PER_YEAR[step]) },
    fewest: Math.max(FEWEST_LONG_ROWS, quarter),
    decay: Math.max(LEAST_DECAY, VOLATILITY_DECAY ** days),
  };
}

/** The spans that are no shorter than a row. */
export function spansOfChange({ step }: Spans): Span[] {
  return (Object.keys(DAYS) as Span[]).filter((span) => STEPS_PER_YEAR[span] <= STEPS_PER_YEAR[step]);
}
