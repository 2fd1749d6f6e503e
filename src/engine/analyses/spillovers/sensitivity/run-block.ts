import { descendingOrder, indices, mean } from "../../../numerics/statistics";
import { counted } from "../../../words";
import type { Context } from "../../analysis";
import { chunksOf } from "../../task";
import { OPERATIONS_PER_CHUNK } from "../connectedness/noise-floor";
import { whyTooShort } from "../connectedness/specification";
import { fitSamples, type GridJob, type Outcome, type Sample } from "./fit-samples";
import { operationsPerSample, type Block, type Variant } from "./grid";
import type { Run } from "./summary";

export type Skipped = Variant & { reason: string };

export interface Plan {
  /** The rows before which windows end. */
  ends: number[];
  floorDraws: number;
  twinDraws: number;
  asymmetry: boolean;
}

function ranksOf(net: number[]): number[] {
  const ranks = new Array<number>(net.length);
  descendingOrder(net).forEach((bank, place) => (ranks[bank] = place + 1));
  return ranks;
}

type Purpose = "real" | "floor" | "twin" | "positive" | "negative";

function samplesOf(starts: number[], { floorDraws, twinDraws, asymmetry }: Plan): Record<Purpose, Sample[]> {
  const signed = asymmetry ? starts : [];
  const twins = starts.length * Math.ceil(twinDraws / starts.length);
  return {
    real: starts.map((start) => ({ start })),
    floor: indices(floorDraws).map((stream) => ({ stream })),
    twin: indices(twins).map((twin) => ({ start: starts[twin % starts.length], twin })),
    positive: signed.map((start) => ({ start, sign: "positive" })),
    negative: signed.map((start) => ({ start, sign: "negative" })),
  };
}

export async function runBlock(context: Context, job: GridJob, block: Block, plan: Plan): Promise<(Run | Skipped)[]> {
  const { model, window } = block;
  const [count, dates] = [job.columns.length, job.columns[0].length];
  const rows = window ?? dates;
  const refusals = block.decomposition.map((decomposition) =>
    window && window >= dates
      ? `the period has only ${counted(dates, "date")}`
      : whyTooShort(count, rows, { ...model, decomposition }),
  );
  const wanted = samplesOf(window ? plan.ends.map((end) => end - window) : [0], plan);
  const samples: Sample[] = refusals.every(Boolean) ? [] : Object.values(wanted).flat();
  const chunks = chunksOf(
    samples.length,
    Math.min(samples.length, OPERATIONS_PER_CHUNK / operationsPerSample(count, rows, block)),
  );
  const inputs = chunks.map(({ first, end }) => ({ block, rows, samples: samples.slice(first, end) }));
  const outcomes = (await context.map(fitSamples, job, inputs)).flat();
  const outcomesOf = new Map(samples.map((sample, at) => [sample, outcomes[at]]));

  return block.decomposition.flatMap((decomposition, kind) =>
    block.horizon.map((horizon, reach): Run | Skipped => {
      const approach = model.approach ?? "diebold-yilmaz";
      const variant: Variant = { lags: model.lags, horizon, window, decomposition, approach };
      const reason = refusals[kind];
      if (reason) return { ...variant, reason };
      const solved = (some: Sample[]): Outcome[] =>
        some.flatMap((sample) => outcomesOf.get(sample)?.[kind][reach] ?? []);
      const meanTotal = (some: Sample[]): number => mean(solved(some).map(({ total }) => total));
      const real = solved(wanted.real);
      if (2 * real.length < wanted.real.length)
        return { ...variant, reason: "a bank barely moves, or the VAR is explosive" };
      const net = indices(count).map((bank) => mean(real.map((outcome) => outcome.net[bank])));
      return {
        ...{ ...variant, total: meanTotal(wanted.real), net, rank: ranksOf(net) },
        marketTwin: plan.twinDraws > 0 ? meanTotal(wanted.twin) : undefined,
        noiseFloor: meanTotal(wanted.floor),
        asymmetry: plan.asymmetry ? meanTotal(wanted.positive) - meanTotal(wanted.negative) : undefined,
      };
    }),
  );
}
