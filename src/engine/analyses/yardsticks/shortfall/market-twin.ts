import { rangeOfTwins, type TwinRange } from "../../../inference/twin-ranges";
import { twinColumns, type Twins } from "../../../inference/twins";
import { indices } from "../../../numerics/statistics";
import type { Context } from "../../analysis";
import { chunksOf, defineTask, type Chunk } from "../../task";
import { ROWS_PER_CHUNK, type Draw, type TotalFloors } from "./noise-floor";
import { measureYardsticks, type Calibration, type Stretch } from "./yardsticks";

/** Shaped as the noise floor. */
export interface YardstickTwins {
  deltaCoVaR: TwinRange[];
  mes: TwinRange[];
  total: Record<keyof TotalFloors, TwinRange>;
}

interface TwinJob {
  twins: Twins;
  stretch: Stretch;
  calibration: Calibration;
}

const measureTwins = defineTask("shortfall/twins", ({ twins, stretch, calibration }: TwinJob, { first, end }: Chunk) =>
  indices(end - first).map((draw): Draw => {
    const banks = twinColumns(twins, first + draw);
    const { deltaCoVaR, mes, total } = measureYardsticks({ ...stretch, banks }, calibration);
    return { deltaCoVaR, mes, total };
  }),
);

export async function yardstickTwins(
  context: Context,
  job: TwinJob,
  real: Draw,
  count: number,
): Promise<YardstickTwins> {
  const { banks } = job.stretch;
  const chunks = chunksOf(count, ROWS_PER_CHUNK / (banks.length * banks[0].length));
  const draws = (await context.map(measureTwins, job, chunks)).flat();
  const range = (read: (draw: Draw) => number): TwinRange => rangeOfTwins(read(real), draws.map(read));
  const byBank = (key: "deltaCoVaR" | "mes"): TwinRange[] => banks.map((_, bank) => range((draw) => draw[key][bank]));
  const total = (key: keyof TotalFloors): TwinRange => range((draw) => draw.total[key]);
  return {
    deltaCoVaR: byBank("deltaCoVaR"),
    mes: byBank("mes"),
    total: { deltaCoVaR: total("deltaCoVaR"), mes: total("mes"), tailSimilarity: total("tailSimilarity") },
  };
}
