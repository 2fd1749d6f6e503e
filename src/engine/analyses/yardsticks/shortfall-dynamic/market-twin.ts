import { bandsOfTwins, type TwinBands } from "../../../inference/twin-ranges";
import { twinColumns, type Twins } from "../../../inference/twins";
import { indices } from "../../../numerics/statistics";
import type { Context } from "../../analysis";
import { defineTask } from "../../task";
import { meanAcross } from "../mean-across";
import { fitBank, fitMarketTail, type MarketFit } from "./measures";

type Twinned = "mes" | "deltaCoVaR";
/** The means over the banks that the market alone would give, on every date. */
export type DynamicTwins = Record<Twinned, TwinBands>;

interface TwinJob {
  twins: Twins;
  market: MarketFit;
  /** The banks' mean stands in for the market, so each twin has its own. */
  standsIn: boolean;
  /** The banks that have a fit. */
  members: number[];
}

/** A twin is one draw among many, so a lower peak of its likelihood would move the band little. */
const STARTS = 1;

const measureTwin = defineTask("shortfall/dynamic-twins", (job: TwinJob, draw: number) => {
  const banks = twinColumns(job.twins, draw);
  const market = job.standsIn ? fitMarketTail(meanAcross(banks), job.market.probability, STARTS) : job.market;
  const fits = job.members.map((bank) => fitBank(banks[bank], market, STARTS));
  const meanOf = (key: Twinned): Float64Array => meanAcross(fits.map((fit) => fit?.[key] ?? banks[0].map(() => NaN)));
  return { mes: meanOf("mes"), deltaCoVaR: meanOf("deltaCoVaR") };
});

export async function dynamicTwins(
  context: Context,
  job: TwinJob,
  total: Record<Twinned, number[]>,
  count: number,
): Promise<DynamicTwins> {
  const draws = await context.map(measureTwin, job, indices(count));
  const bands = (key: Twinned): TwinBands =>
    bandsOfTwins(
      total[key],
      draws.map((draw) => draw[key]),
    );
  return { mes: bands("mes"), deltaCoVaR: bands("deltaCoVaR") };
}
