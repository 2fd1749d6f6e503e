import { describe, expect, it } from "vitest";
import { simulateMarket, type QuietMarket } from "../calibration/markets";
import { quantilogramIndex, quantilogramPair, tail } from "../src/engine/analyses/crashes";
import { sdsvar } from "../src/engine/analyses/states";
import type { Dataset } from "../src/engine/data/dataset";
import { mean } from "../src/engine/numerics/statistics";
import { analyse } from "./datasets";

// The page and docs/methods quote these percentages, so a change here must be made there too.

async function percentTrue(
  kind: QuietMarket,
  banks: number,
  runs: number,
  check: (market: Dataset) => Promise<boolean[]>,
) {
  const outcomes: boolean[] = [];
  for (let seed = 1; seed <= runs; seed++)
    outcomes.push(...(await check(simulateMarket({ kind, banks, dates: 1500, seed }))));
  return Math.round(100 * mean(outcomes.map(Number)));
}

describe.each([
  ["shared volatility", { band: [79, 88], zero: 85, gap: 77, binomial: 89, index: 17, joint: 3 }],
  ["GARCH", { band: [85, 88], zero: 92, gap: 96, binomial: 75, index: 0, joint: 0 }],
] as const)("where no bank affects another, under %s", (kind, quoted) => {
  it("the pair's 95% band holds so many estimates, on plain and on standardised returns", async () => {
    const held = (transform: string) =>
      percentTrue(kind, 2, 30, async (market) => {
        const settings = { transform, blockRule: "politis-white", replications: 100 };
        const { directions } = await analyse(quantilogramPair, market, settings);
        return directions.flatMap(({ rho, low, high }) =>
          rho.map((value, at) => low[at] <= value && value <= high[at]),
        );
      });
    expect([await held("return"), await held("standardised-return")]).toEqual(quoted.band);
  });

  it("so many 95% intervals of the spillovers, and of their gaps, hold zero", async () => {
    const gaps: boolean[] = [];
    const holdZero = ({ low, high }: { low: number[][]; high: number[][] }) =>
      low.flatMap((row, to) => row.flatMap((end, from) => (from === to ? [] : [end <= 0 && high[to][from] >= 0])));
    const zero = await percentTrue(kind, 3, 25, async (market) => {
      const result = await analyse(sdsvar, market, { blockRule: "politis-white", replications: 40 });
      gaps.push(...holdZero(result.volatileLessTranquil));
      return result.states.flatMap(holdZero);
    });
    expect([zero, Math.round(100 * mean(gaps.map(Number)))]).toEqual([quoted.zero, quoted.gap]);
  });

  it("so many 90% binomial intervals hold the long-run measure", async () => {
    const settings = { threshold: 0.025 };
    const { average } = await analyse(tail, simulateMarket({ kind, banks: 3, dates: 200_000, seed: 0 }), settings);
    const held = await percentTrue(kind, 3, 100, async (market) => {
      const { pairs } = await analyse(tail, market, settings);
      return pairs.flatMap(({ interval }) => (interval ? [interval[0] <= average && average <= interval[1]] : []));
    });
    expect(held).toBe(quoted.binomial);
  });

  it("so many runs put a window of the index, or an average of joint crashes, above the market twins", async () => {
    const index = await percentTrue(kind, 6, 30, async (market) => {
      const { aboveMarket } = await analyse(quantilogramIndex, market, { transform: "standardised-return", twins: 20 });
      return [aboveMarket!.includes(true)];
    });
    const joint = await percentTrue(kind, 6, 30, async (market) => [
      (await analyse(tail, market, { threshold: 0.025, twins: 20 })).aboveMarket!.length > 0,
    ]);
    expect([index, joint]).toEqual([quoted.index, quoted.joint]);
  });
});
