import type { Cost, SampleSize } from "../../analysis";
import {
  drawsToMake,
  FEWEST_DRAWS,
  likelyModel,
  OPERATIONS_PER_SECOND,
  operationsIfFitted,
} from "../connectedness/cost";
import type { RollingSettings } from "./settings";

/** What a coarser step aims at. */
const QUICK_SECONDS = 5;
const ROUND_STEPS = [2, 5, 10, 20, 50, 100, 200];

export function rollingCost({ banks, dates }: SampleSize, settings: RollingSettings): Cost<RollingSettings> {
  const { window, step, placebo, limitDraws } = settings;
  if (dates < window) return { seconds: 0 };
  const model = likelyModel(settings);
  const secondsAt = (every: number): number =>
    (operationsIfFitted(banks, window, model, Math.min(window, every)) * Math.ceil((dates - window + 1) / every)) /
    OPERATIONS_PER_SECOND;
  const perDraw = operationsIfFitted(banks, window, model);
  const floor = (drawsToMake(placebo, limitDraws, perDraw, FEWEST_DRAWS.placebo) * perDraw) / OPERATIONS_PER_SECOND;
  const longer = ROUND_STEPS.filter((every) => every > step);
  const coarser = longer.find((every) => secondsAt(every) <= QUICK_SECONDS) ?? longer.at(-1);
  return {
    seconds: secondsAt(step) + floor,
    coarser: {
      ...(secondsAt(step) > QUICK_SECONDS && coarser ? { step: coarser } : {}),
      ...(floor > QUICK_SECONDS && !limitDraws ? { limitDraws: true } : {}),
    },
  };
}
