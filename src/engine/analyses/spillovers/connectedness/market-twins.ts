import { claimOf, exceedanceP, largestStatisticP, type Claim } from "../../../inference/claims";
import { summariseFloor, type NoiseFloor } from "../../../inference/noise-floor";
import { twinColumns, type Twins } from "../../../inference/twins";
import { correlation, indices, mean } from "../../../numerics/statistics";
import type { Context } from "../../analysis";
import { chunksOf, defineTask, type Chunk } from "../../task";
import { signedPart, SIGNS } from "./asymmetry";
import { floorOf, OPERATIONS_PER_CHUNK, solveDraw, type CountedFloor } from "./noise-floor";
import type { Model } from "./specification";
import type { Margins } from "./spillovers";

export type SpilloverClaim = Claim<"beyond-market" | "sender">;

export interface MarketTwin extends CountedFloor {
  /** Each bank's net spillover in the twins. */
  net: NoiseFloor[];
  /** Across the banks, of the real nets with the twins' means. */
  netCorrelation: number;
  asymmetry?: NoiseFloor;
}

interface TwinJob {
  twins: Twins;
  model: Model;
  asymmetry: boolean;
}

/** Empty where the twin cannot be fitted. */
export interface TwinDraw {
  /** The total, then each part's. */
  totals: number[];
  net: number[];
  /** The totals of gains and of losses. */
  signed: number[];
}

const solveTwins = defineTask("connectedness/twins", ({ twins, model, asymmetry }: TwinJob, { first, end }: Chunk) =>
  indices(end - first).map((offset): TwinDraw => {
    const columns = twinColumns(twins, first + offset);
    const signed = (asymmetry ? SIGNS : []).map(
      (sign) => solveDraw(signedPart(columns, sign), { ...model, bands: undefined })?.totals[0] ?? NaN,
    );
    return { totals: [], net: [], ...solveDraw(columns, model), signed };
  }),
);

export async function twinDraws(
  context: Context,
  job: TwinJob,
  count: number,
  operations: number,
): Promise<TwinDraw[]> {
  return (await context.map(solveTwins, job, chunksOf(count, OPERATIONS_PER_CHUNK / operations))).flat();
}

const fitted = (draws: TwinDraw[]): TwinDraw[] => draws.filter(({ totals }) => totals.length > 0);

export function summariseTwins(real: Margins, draws: TwinDraw[]): MarketTwin {
  const net = real.net.map((_, bank) => summariseFloor(fitted(draws).map((draw) => draw.net[bank])));
  const means = net.map((range) => range.mean);
  return { ...floorOf(draws.map(({ totals }) => totals)), net, netCorrelation: correlation(real.net, means) };
}

/**
 * In quiet markets the data stray further from their twins than twins do from each other, by up to these factors.
 * Cholesky's nets mostly follow the banks' order, which magnifies whatever the twins get wrong.
 */
const STRAY = { usual: 1.3, choleskyNet: 2 };

function discounted(observed: number, draws: number[], stray: number): number {
  const centre = mean(draws);
  return centre + (observed - centre) / stray;
}

export function claimsAgainstTwins(
  real: Margins & { series: string[] },
  model: Model,
  all: TwinDraw[],
): SpilloverClaim[] {
  const draws = fitted(all);
  const totals = draws.map((draw) => draw.totals[0]);
  const nets = draws.map((draw) => draw.net);
  const stray = model.decomposition === "cholesky" ? STRAY.choleskyNet : STRAY.usual;
  const observed = real.net.map((net, bank) =>
    discounted(
      net,
      nets.map((drawn) => drawn[bank]),
      stray,
    ),
  );
  // A bank that merely receives less than its twins do is no sender.
  const senders = largestStatisticP(observed, nets).map((p, bank) => (real.net[bank] > 0 ? p : 1));
  return [
    claimOf("beyond-market", exceedanceP(discounted(real.total, totals, STRAY.usual), totals)),
    ...senders.map((p, bank) => claimOf("sender" as const, p, real.series[bank])),
  ];
}
