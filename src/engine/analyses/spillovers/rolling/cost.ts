import type { Cost, SampleSize } from "../../analysis";
import {
  drawsToMake,
  FEWEST_DRAWS,
  likelyModel,
  OPERATIONS_PER_SECOND,
  operationsIfFitted,
  operationsPerFit,
} from "../connectedness/cost";
import type { Model } from "../connectedness/specification";
import type { RollingSettings } from "./settings";

export const OPERATIONS_PER_CHUNK = 3e8;
/** Each chunk rebuilds the cross-products, so this also bounds their drift. */
const MOST_WINDOWS_PER_CHUNK = 140;

/** What a coarser step aims at. */
const QUICK_SECONDS = 5;
const ROUND_STEPS = [2, 5, 10, 20, 50, 100, 200];

/** What the twins may cost when draws are limited, and how far they are cut to that end. */
const TWIN_LIMITS = { operations: 2.5e10, fewestDraws: 5, fewestWindows: 40, windowsBeforeDraws: 200 };
/** Neighbouring windows share nearly all their rows, so only this many in a window's length get twins. */
const TWINNED_PER_LENGTH = 5;
const TEST_WINDOWS = { fewestRows: 50, rowsPerCoefficient: 3, perLength: 5, most: 400 };

interface Spacing {
  length: number;
  step: number;
}

export function windowsPerChunk(banks: number, { model, length, step }: Spacing & { model: Model }): number {
  const affordable = OPERATIONS_PER_CHUNK / operationsPerFit(banks, length, model, Math.min(length, 4 * step));
  return Math.min(MOST_WINDOWS_PER_CHUNK, Math.ceil(affordable));
}

/** How many twins to roll, and in every how many windows. A slow model first skips windows, and then has fewer twins. */
export function twinEffort(
  banks: number,
  windows: number,
  model: Model,
  { twins, window, step, limitDraws }: RollingSettings,
): { draws: number; every: number; operations: number } {
  const { operations: budget, fewestDraws, fewestWindows, windowsBeforeDraws } = TWIN_LIMITS;
  const perFit = operationsPerFit(banks, window, model);
  const usual = Math.ceil(window / TWINNED_PER_LENGTH / step);
  const inFull = twins * Math.ceil(windows / usual) * operationsIfFitted(banks, window, model);
  if (!limitDraws || inFull <= budget) return { draws: twins, every: usual, operations: inFull };
  const affordable = Math.floor(budget / perFit / Math.min(windows, windowsBeforeDraws));
  const draws = Math.min(twins, Math.max(fewestDraws, affordable));
  const every = Math.max(usual, Math.ceil(windows / Math.max(fewestWindows, budget / perFit / draws)));
  return { draws, every, operations: draws * Math.ceil(windows / every) * perFit };
}

/** The windows of the test of two periods with `rows` rows in all: short, so that many are nearly independent. */
export function testWindows(banks: number, rows: number, { lags }: Model, window: number): Spacing {
  const { fewestRows, rowsPerCoefficient, perLength, most } = TEST_WINDOWS;
  const length = Math.max(fewestRows, Math.min(window, lags + rowsPerCoefficient * (banks * lags + 1)));
  return { length, step: Math.ceil(Math.max(length / perLength, rows / most)) };
}

function claimOperations({ banks, dates }: SampleSize, model: Model, settings: RollingSettings): number {
  if (!settings.claims || !settings.periods) return 0;
  const { length, step } = testWindows(banks, dates, model, settings.window);
  return ((settings.periods.length - 1) * dates * operationsIfFitted(banks, length, model)) / step;
}

export function rollingCost(size: SampleSize, settings: RollingSettings): Cost<RollingSettings> {
  const { banks, dates } = size;
  const { window, step, placebo, limitDraws } = settings;
  if (dates < window) return { seconds: 0 };
  const model = likelyModel(settings);
  const histories = settings.asymmetry ? 3 : 1;
  const windowsAt = (every: number): number => Math.ceil((dates - window + 1) / every);
  const secondsAt = (every: number): number =>
    (histories * operationsIfFitted(banks, window, model, Math.min(window, every)) * windowsAt(every)) /
    OPERATIONS_PER_SECOND;
  const perDraw = operationsIfFitted(banks, window, model);
  const floor = (drawsToMake(placebo, limitDraws, perDraw, FEWEST_DRAWS.placebo) * perDraw) / OPERATIONS_PER_SECOND;
  const twins = twinEffort(banks, windowsAt(step), model, settings).operations / OPERATIONS_PER_SECOND;
  const claims = claimOperations(size, model, settings) / OPERATIONS_PER_SECOND;
  const longer = ROUND_STEPS.filter((every) => every > step);
  const coarser = longer.find((every) => secondsAt(every) <= QUICK_SECONDS) ?? longer.at(-1);
  return {
    seconds: secondsAt(step) + floor + twins + claims,
    coarser: {
      ...(secondsAt(step) > QUICK_SECONDS && coarser ? { step: coarser } : {}),
      ...(floor + twins > QUICK_SECONDS && !limitDraws ? { limitDraws: true } : {}),
      ...(twins > QUICK_SECONDS && limitDraws ? { twins: 0 } : {}),
    },
  };
}
