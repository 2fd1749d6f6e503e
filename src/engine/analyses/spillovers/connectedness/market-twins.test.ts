import { expect, test } from "vitest";
import { returnLead, simulateMarket, type Market } from "../../../../../calibration/markets";
import { analyse, datasetOf, noiseColumns } from "../../../../../test/datasets";
import { holding } from "../../../inference/claims";
import { sum } from "../../../numerics/statistics";
import connectedness from ".";

const fit = (settings = {}, market: Partial<Market> = {}) =>
  analyse(connectedness, simulateMarket({ kind: "unequal betas", banks: 6, dates: 700, seed: 1, ...market }), {
    lags: 1,
    ...settings,
  });

test("a quiet market is far above unrelated banks, but its total, nets and bands are the market's", async () => {
  const result = await fit({ twins: 40, placebo: 20, claims: true, horizon: 40, bands: [5] });
  const { total, marketTwin, noiseFloor, bands = [], claims = [] } = result;
  expect(total).toBeGreaterThan(5 * (noiseFloor?.high ?? NaN));
  expect(Math.abs(total - (marketTwin?.mean ?? NaN))).toBeLessThan(4);
  expect(marketTwin?.netCorrelation).toBeGreaterThan(0.8);
  expect(sum(bands.map((band) => band.marketTwin?.mean ?? NaN))).toBeCloseTo(marketTwin?.mean ?? NaN, 9);
  expect(claims.map(({ about }) => about)).toEqual([undefined, ...result.series]);
  expect(claims.filter(({ holds }) => holds)).toEqual([]);
  expect(result.withinNoise).toBe(false);
});

test("a planted leader is a sender, and its followers are not", async () => {
  const { claims } = await fit(
    { claims: true },
    { banks: 8, dates: 1000, kind: "shared volatility", plant: returnLead(0.8) },
  );
  const senders = holding(claims, "sender").map(({ about }) => String(about));
  // The other two banks can pass as well: nets sum to zero, so what the followers lose may lift theirs.
  expect(senders.filter((bank) => bank <= "B5")).toEqual(["B0"]);
});

test("claims change no other key, and no number of draws changes them", async () => {
  const small = { banks: 3, dates: 200 };
  const given = { twins: 5, placebo: 5 };
  const { claims, ...rest } = await fit({ ...given, claims: true }, small);
  expect({ ...rest, settings: 0, computeMs: 0 }).toEqual({ ...(await fit(given, small)), settings: 0, computeMs: 0 });
  expect((await fit({ claims: true, twins: 250, limitDraws: true }, small)).claims).toEqual(claims);
});

test("a table is within noise if its shocks are tied by arithmetic, or its total is within the floor", async () => {
  expect((await fit({}, { banks: 19, dates: 22 })).withinNoise).toBe(true);
  expect((await fit({ placebo: 20 }, { banks: 19, dates: 200 })).withinNoise).toBe(false);
  const unrelated = datasetOf(noiseColumns(6, 300));
  expect((await analyse(connectedness, unrelated, { placebo: 100 })).withinNoise).toBe(true);
});
