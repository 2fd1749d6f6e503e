import type { Context } from "../../analysis";
import { chunksOf, defineTask } from "../../task";
import { OwnCalendar } from "./calendar";
import { jointCrashes, lossQuantile, type JointCrashes } from "./measure";
import { countableReturns, staysOnFileRows, type PairPlan, type PairSource } from "./pair-returns";
import type { TailSettings } from "./settings";

export interface Pair extends JointCrashes, Pick<PairPlan, "a" | "b" | "kind"> {
  /** With a quantile, the loss that it comes to for a and for b. */
  thresholds?: [number, number];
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

export const measurePairs = defineTask(
  "tail/pairs",
  (source: PairSource<TailSettings>, plans: PairPlan[]): Measured[] => {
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
      const own: Pair["thresholds"] = quantile
        ? [ownLoss(plan.a, a, quantile), ownLoss(plan.b, b, quantile)]
        : undefined;
      const isTabled = plan.kind !== "domestic" && plan.kind !== "cross-border";
      return {
        pair: own ? { ...at(...own), thresholds: own } : at(threshold),
        tabled: isTabled ? thresholds.map((loss) => at(loss)) : undefined,
      };
    });
  },
);

export async function measureAll(
  context: Context,
  source: PairSource<TailSettings>,
  plans: PairPlan[],
): Promise<Measured[]> {
  const work = source.panel.dates.length * (!staysOnFileRows(source) ? 6 : source.settings.quantile ? 2.5 : 1);
  if (plans.length * work <= MOST_WORK_ON_ONE_WORKER) return measurePairs.perform(source, plans);
  const inputs = chunksOf(plans.length, WORK_PER_CHUNK / work).map(({ first, end }) => plans.slice(first, end));
  return (await context.map(measurePairs, source, inputs)).flat();
}

/** Of the pairs of this kind that have a measure. */
export function valuesOf(pairs: Pair[], kind: Pair["kind"], key: "measure" | "chance" = "measure"): number[] {
  return pairs.filter((pair) => pair.kind === kind && pair.either > 0).map((pair) => pair[key]);
}
