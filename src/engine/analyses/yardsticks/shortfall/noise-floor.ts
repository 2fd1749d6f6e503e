import { createRandom, randomIndex, type Random } from "../../../numerics/random";
import type { Context } from "../../analysis";
import { summariseFloor, type NoiseFloor } from "../../../inference/noise-floor";
import { chunksOf, defineTask, type Chunk } from "../../task";
import { measureYardsticks, type Calibration, type Stretch, type Totals } from "./yardsticks";

/** What each measure would be if no bank had anything to do with the others. SRISK has none: it is mostly leverage. */
export interface TotalFloors {
  deltaCoVaR: NoiseFloor;
  mes: NoiseFloor;
  tailSimilarity: NoiseFloor;
}

export interface YardstickFloors {
  /** By bank. */
  deltaCoVaR: NoiseFloor[];
  mes: NoiseFloor[];
  total: TotalFloors;
}

export interface Placebo {
  /** Each draw takes one of these in turn. */
  stretches: Stretch[];
  calibration: Calibration;
  seed: number;
}

export interface Draw {
  deltaCoVaR: number[];
  mes: number[];
  total: Totals;
}

export const ROWS_PER_CHUNK = 2e5;

function rotated(values: Float64Array, random: Random): Float64Array {
  // An offset of zero would leave the bank tied to the market.
  const offset = 1 + randomIndex(random, values.length - 1);
  const turned = new Float64Array(values.length);
  turned.set(values.subarray(offset));
  turned.set(values.subarray(0, offset), values.length - offset);
  return turned;
}

const drawYardsticks = defineTask("shortfall/placebo", ({ stretches, calibration, seed }: Placebo, draws: Chunk) =>
  Array.from({ length: draws.end - draws.first }, (_, offset): Draw => {
    const draw = draws.first + offset;
    const random = createRandom(seed, draw);
    const stretch = stretches[draw % stretches.length];
    const banks = stretch.banks.map((values) => rotated(values, random));
    const { deltaCoVaR, mes, total } = measureYardsticks({ ...stretch, banks }, calibration);
    return { deltaCoVaR, mes, total };
  }),
);

/** Where the banks' mean is the market, it is rebuilt from the rotated banks, so each keeps its own part in it. */
export async function placeboDraws(context: Context, placebo: Placebo, count: number): Promise<Draw[]> {
  const [{ banks }] = placebo.stretches;
  const chunks = chunksOf(count, ROWS_PER_CHUNK / (banks.length * banks[0].length));
  return (await context.map(drawYardsticks, placebo, chunks)).flat();
}

export function totalFloors(draws: Draw[]): TotalFloors {
  const floor = (key: keyof TotalFloors): NoiseFloor => summariseFloor(draws.map(({ total }) => total[key]));
  return { deltaCoVaR: floor("deltaCoVaR"), mes: floor("mes"), tailSimilarity: floor("tailSimilarity") };
}

export function yardstickFloors(draws: Draw[]): YardstickFloors {
  const byBank = (key: "deltaCoVaR" | "mes"): NoiseFloor[] =>
    draws[0][key].map((_, bank) => summariseFloor(draws.map((draw) => draw[key][bank])));
  return { deltaCoVaR: byBank("deltaCoVaR"), mes: byBank("mes"), total: totalFloors(draws) };
}
