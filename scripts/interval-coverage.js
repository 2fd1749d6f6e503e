// Prints how often the 90% bootstrap intervals hold the true values, under clustered volatility and then for a known VAR.
// The arguments are the samples in each row, and `clustered` to stop after the first part.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "vite";

const EXPERIMENTS = [
  { banks: 5, dates: 500 },
  { banks: 5, dates: 100 },
  { banks: 10, dates: 250 },
  { banks: 30, dates: 500 },
  { banks: 6, dates: 500, heavyTails: true },
  { banks: 10, dates: 120, heavyTails: true },
  { banks: 10, dates: 250, strength: 0.4 },
  { banks: 20, dates: 100, settings: { estimator: "elastic-net" } },
  { banks: 3, dates: 250, settings: { estimator: "quantile", quantile: 0.5 } },
];

await build({
  ...{ configFile: false, logLevel: "error", publicDir: false },
  ssr: { noExternal: true },
  build: { ssr: "test/coverage.ts", outDir: "build/coverage" },
});
const { measureCoverage, measureClusteredCoverage } = await import(
  pathToFileURL(resolve("build/coverage/coverage.js")).href
);
const inWords = (figures) => Object.entries(figures).map(([name, value]) => `${name} ${value.toFixed(1)}`);
const samples = Number(process.argv[2] ?? 300);
for (const rule of ["cube-root", "politis-white"]) {
  for (const market of ["shared volatility", "GARCH"]) {
    console.log(`${rule}, ${market}: ${inWords(await measureClusteredCoverage(market, rule, samples)).join(", ")}`);
  }
}
for (const experiment of process.argv[3] === "clustered" ? [] : EXPERIMENTS) {
  const { trueTotal, coverage, bias } = await measureCoverage({
    ...experiment,
    samples,
  });
  console.log(JSON.stringify(experiment));
  console.log(
    `  true total ${trueTotal.toFixed(1)}; coverage: ${inWords(coverage).join(", ")}; bias: ${inWords(bias).join(", ")}`,
  );
}
