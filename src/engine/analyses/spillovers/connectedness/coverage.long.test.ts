import { expect, test } from "vitest";
import { measureClusteredCoverage, measureCoverage } from "../../../../../test/coverage";
import { CLUSTERED_COVERAGE } from "./coverage";

test.each([
  { banks: 5, dates: 250, samples: 150 },
  { banks: 6, dates: 500, samples: 300, heavyTails: true },
])("90% intervals cover a known VAR near their level: %j", async (experiment) => {
  const { coverage } = await measureCoverage(experiment);
  for (const [measure, share] of Object.entries(coverage)) {
    expect(share, measure).toBeGreaterThan(84);
    expect(share, measure).toBeLessThan(96);
  }
});

test("the correction removes the bias that noise gives weakly linked banks", async () => {
  const { bias, coverage } = await measureCoverage({ banks: 10, dates: 250, samples: 40, strength: 0.4 });
  expect(bias.plain).toBeGreaterThan(4);
  expect(Math.abs(bias.corrected)).toBeLessThan(1);
  expect(coverage.total).toBeGreaterThan(84);
});

test("under shared volatility they cover about as often as the page says", async () => {
  const measured = await measureClusteredCoverage("shared volatility", "politis-white", 60);
  for (const key of ["total", "net"] as const) {
    expect(Math.abs(measured[key] - CLUSTERED_COVERAGE["politis-white"][key][0]), key).toBeLessThan(10);
  }
});
