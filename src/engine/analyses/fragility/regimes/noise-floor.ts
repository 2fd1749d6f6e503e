import { summariseFloor, type NoiseFloor } from "../../../inference/noise-floor";
import { rotated } from "../../../inference/resampling";
import { createRandom } from "../../../numerics/random";
import { indices } from "../../../numerics/statistics";
import type { Context } from "../../analysis";
import { chunksOf, defineTask, type Chunk } from "../../task";
import type { SwitchingData } from "./filter";
import type { SwitchingFit } from "./fit";
import type { Problem } from "./likelihood";
import { rescaledProblem } from "./problem";
import { EFFECTS, originOf, refitSlopes, slopesOf, slopeUnit, type Effect, type Origin } from "./refit";

interface EffectFloor extends NoiseFloor {
  /** The share of the draws, counting the data as one, whose effect is at least as far from zero. */
  p: number;
}

/** The effects that a measure with the same persistence, but no tie to the volatility, would seem to have. */
export interface EffectFloors extends Record<Effect, EffectFloor> {
  /** How many gave a fit. */
  draws: number;
}

interface Placebo {
  problem: Problem;
  origin: Origin;
  seed: number;
}

const ROWS_PER_CHUNK = 50_000;

const drawSlopes = defineTask("regimes/placebo", ({ problem, origin, seed }: Placebo, { first, end }: Chunk) => {
  const [constant, measure] = problem.switching;
  return indices(end - first).map((draw) => {
    const switching = [constant, rotated(measure, createRandom(seed, first + draw), measure.length)];
    return refitSlopes({ ...problem, switching }, origin);
  });
});

/**
 * Refits the model with the measure rotated in time. Volatility and connectedness both move in long swings, which
 * line up by accident far more often than standard errors that assume the model to be right allow.
 */
export async function effectFloors(
  context: Context,
  data: SwitchingData,
  fit: SwitchingFit,
  { placebo, seed }: { placebo: number; seed: number },
): Promise<EffectFloors> {
  const shared = { problem: rescaledProblem(data).problem, origin: originOf(fit), seed };
  const chunks = chunksOf(placebo, ROWS_PER_CHUNK / data.response.length);
  const drawn = (await context.map(drawSlopes, shared, chunks)).flat().filter((slopes) => slopes !== undefined);
  const unit = slopeUnit(data);
  const floorOf = (effect: Effect): EffectFloor => {
    const real = EFFECTS[effect](slopesOf(fit.model));
    const effects = drawn.map((slopes) => unit * EFFECTS[effect](slopes));
    const beyond = effects.filter((value) => Math.abs(value) >= Math.abs(real)).length;
    return { ...summariseFloor(effects), p: (1 + beyond) / (1 + effects.length) };
  };
  return { calm: floorOf("calm"), stress: floorOf("stress"), difference: floorOf("difference"), draws: drawn.length };
}
