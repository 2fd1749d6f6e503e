import { expansion, intervalOf, withoutBias, type Design, type Interval } from "../../../inference/intervals";
import { normalQuantile } from "../../../numerics/distributions";
import { descendingOrder, indices, mean } from "../../../numerics/statistics";
import type { Coverage } from "./coverage";
import { nestedResponses, type Responses } from "./responses";
import type { ModelSettings } from "./settings";

export interface Flows {
  to: number[];
  from: number[];
}

export interface Intervals {
  /** The one that was resampled. */
  estimator: ModelSettings["estimator"];
  replications: number;
  confidence: number;
  blockLength: number;
  total: Interval;
  to: Interval[];
  from: Interval[];
  net: Interval[];
  /** For each bank, the share of replications in which its net spillover is positive, or among the five largest. */
  transmitterProbability: number[];
  topFiveProbability: number[];
  /** How often 90% intervals held the truth in simulated markets with clustered volatility. */
  clusteredCoverage: Coverage;
  responses?: Record<"low" | "high", Responses>;
}

const TOP_PLACES = 5;

export function intervalsOf(
  estimate: Flows,
  draws: Flows[],
  design: Design,
): Omit<Intervals, "estimator" | "clusteredCoverage"> {
  const { confidence, blockLength } = design;
  const widening = expansion(design);
  const corrected = (measure: (flows: Flows) => number): number[] =>
    withoutBias(measure(estimate), draws.map(measure), widening);
  // Noise takes a proportion of the share that a bank keeps, so what it receives is corrected in logarithms of that.
  const received = (measure: (flows: Flows) => number): number[] =>
    corrected((flows) => Math.log(Math.max(1e-12, 100 - measure(flows)))).map((kept) => 100 - Math.exp(kept));
  const banks = indices(estimate.to.length);
  const interval = (values: number[], least: number, most: number): Interval =>
    intervalOf(values, confidence, least, most);
  const net = banks.map((bank) => corrected(({ to, from }) => to[bank] - from[bank]));
  const inTop = net.map(() => 0);
  draws.forEach((_, draw) => {
    for (const bank of descendingOrder(net.map((values) => values[draw])).slice(0, TOP_PLACES)) inTop[bank]++;
  });
  return {
    replications: draws.length,
    confidence,
    blockLength,
    total: interval(
      received(({ from }) => mean(from)),
      0,
      100,
    ),
    to: banks.map((bank) =>
      interval(
        corrected(({ to }) => to[bank]),
        0,
        Infinity,
      ),
    ),
    from: banks.map((bank) =>
      interval(
        received(({ from }) => from[bank]),
        0,
        100,
      ),
    ),
    net: net.map((values) => interval(values, -100, Infinity)),
    transmitterProbability: net.map((values) => values.filter((value) => value > 0).length / draws.length),
    topFiveProbability: inTop.map((count) => count / draws.length),
  };
}

/** Each response, less and plus so many of its bootstrap errors. The bands hold for one response at a time. */
export function responseBands(
  centre: Float64Array,
  errors: Float64Array,
  banks: number,
  design: Design,
): Intervals["responses"] {
  const reach = expansion(design) * normalQuantile((1 + design.confidence) / 2);
  const [low, high] = [-reach, reach].map((side) =>
    nestedResponses(
      centre.map((value, at) => value + side * errors[at]),
      banks,
    ),
  );
  return { low, high };
}
