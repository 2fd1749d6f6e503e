import { describe, expect, it } from "vitest";
import quantilogram from ".";
import { crashLead, simulateMarket } from "../../../../../calibration/markets";
import { analyse, datasetOf, noiseColumns } from "../../../../../test/datasets";
import index from "../quantilogram-index";
import pair from "../quantilogram-pair";
import { overlapTest } from "./overlap-test";

const planted = simulateMarket({ kind: "shared volatility", banks: 8, dates: 1400, seed: 2, plant: crashLead(0.8) });
const quiet = simulateMarket({ kind: "shared volatility", banks: 8, dates: 2500, seed: 1 });

describe("the overlap test", () => {
  it("is Fisher's for one stratum, and the sum of hypergeometrics for two", () => {
    // The lady tasting tea: 0 to 4 cups are right in 1, 16, 36, 16 and 1 of 70 ways.
    const tea = { size: 8, first: 4, second: 4 };
    expect(overlapTest([tea], 3)).toEqual({ expected: 2, p: expect.closeTo(17 / 70, 12) });
    expect(overlapTest([tea, tea], 7)).toEqual({ expected: 4, p: expect.closeTo(33 / 4900, 12) });
    expect(overlapTest([tea], 0).p).toBeCloseTo(1, 12);
  });

  it("does not underflow in a long sample", () => {
    expect(overlapTest([{ size: 60_000, first: 3000, second: 30_000 }], 1500).p).toBeCloseTo(0.5075, 3);
  });
});

describe("the claim that one bank leads another", () => {
  it("holds from the planted source to its followers", async () => {
    const { claims = [] } = await analyse(quantilogram, planted, { test: "none", claims: true });
    expect(claims).toHaveLength(56);
    const found = claims.filter(({ holds }) => holds);
    expect(found.length).toBeGreaterThanOrEqual(3);
    for (const { about } of found) expect(`${about.source} ${about.receiver}`).toMatch(/^B0 B[1-5]$/);
    for (const { lag, followed, expected } of found) expect([lag, followed > expected]).toEqual([1, true]);
  });

  it("finds a lead of three days", async () => {
    const { S0, S1, S2 } = noiseColumns(3, 1500);
    const late = datasetOf({ S0, S1: S1.map((own, day) => (S0[day - 3] < -1.6 ? own - 2 : own)), S2 });
    const { claims } = await analyse(quantilogram, late, { test: "none", claims: true });
    expect(claims?.filter(({ holds }) => holds)).toMatchObject([{ about: { source: "S0", receiver: "S1" }, lag: 3 }]);
  });

  it("is the same whatever the other flags, and changes no other key", async () => {
    const loose = { transform: "two-day-return", test: "chi-square", correction: "none", lags: 2, quantile: 0.2 };
    const { claims, ...others } = await analyse(quantilogram, planted, { ...loose, claims: true });
    expect(claims).toEqual((await analyse(quantilogram, planted, { test: "none", claims: true })).claims);
    const blank = { settings: undefined, computeMs: undefined };
    expect({ ...others, ...blank }).toEqual({ ...(await analyse(quantilogram, planted, loose)), ...blank });
  });

  it("stays quiet where shared turbulence links most pairs, and the twins show that it does", async () => {
    const result = await analyse(quantilogram, quiet, { test: "chi-square", claims: true, twins: 20, placebo: 5 });
    expect(result.claims?.some(({ holds }) => holds)).toBe(false);
    expect(Math.min(result.density, result.marketTwin!.density.mean)).toBeGreaterThan(0.8);
    expect(result.aboveMarket).toBe(false);
    expect(result.noiseFloor?.density.mean).toBeLessThan(0.05);
  });
});

it("takes longer blocks where tail days cluster, and the same in the pair as in its network", async () => {
  const settings = { blockRule: "politis-white", replications: 20 };
  const network = await analyse(quantilogram, quiet, settings);
  const standardised = await analyse(quantilogram, quiet, { ...settings, transform: "standardised-return" });
  expect(network.blockLength).toBeGreaterThan(3 * standardised.blockLength!);
  expect((await analyse(pair, quiet, settings)).directions[0].critical).toBe(network.critical[1][0]);
});

describe("series that are not returns", () => {
  // Log variances, which change sign now and then.
  const variances = datasetOf(
    Object.fromEntries(Object.entries(noiseColumns(3, 800)).map(([name, column]) => [name, column.map((x) => x - 2)])),
  );

  it.each([quantilogram, index, pair])("are refused by $name, as are absolute returns", async (analysis) => {
    await expect(analyse(analysis as typeof pair, variances)).rejects.toThrow(/not returns.*upper quantile/);
    await expect(analyse(analysis as typeof pair, quiet, { transform: "abs-return" })).rejects.toThrow(
      /measures losses/,
    );
  });

  it("have an upper tail to study, but no crashes to make claims about", async () => {
    const upper = { quantile: 0.95, test: "chi-square", claims: true };
    expect(await analyse(quantilogram, variances, upper)).toMatchObject({ observations: 800, claims: [] });
    await expect(analyse(quantilogram, variances, { ...upper, transform: "standardised-return" })).rejects.toThrow(
      /--transform none/,
    );
  });
});
