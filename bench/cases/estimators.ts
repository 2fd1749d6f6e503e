import type { BenchCase } from "../case";
import { benchPrices } from "../panels";

/** The size of Demirer, Diebold, Liu and Yilmaz's study, and of Bethlendi and Szabó's. */
const large = { data: () => benchPrices(96, 2677) };
const usual = { data: () => benchPrices(30, 2335) };
const elasticNet = { estimator: "elastic-net", lags: 3 };

export default [
  {
    ...large,
    name: "elastic net: VAR(3), 96 banks × 2,676 days",
    analysis: "connectedness",
    settings: elasticNet,
    target: 15.8,
  },
  {
    ...large,
    name: "elastic net: VAR(3), 96 banks, 150-day windows every 10 days",
    analysis: "rolling",
    settings: { ...elasticNet, window: 150, step: 10 },
    target: 316,
    runs: 1,
  },
  {
    ...usual,
    name: "intervals: 30 banks × 2,335 days × 500 replications",
    analysis: "connectedness",
    settings: { lags: 1, bootstrap: 500 },
    target: 15.8,
  },
  {
    data: () => benchPrices(25, 2335),
    name: "market twin and claims: 25 banks × 2,335 days",
    analysis: "connectedness",
    settings: { twins: 100, claims: true },
    target: 10,
  },
  {
    ...usual,
    name: "R² approach: 30 banks × 2,335 days, with 100 twins",
    analysis: "connectedness",
    settings: { lags: 1, approach: "r-squared", twins: 100 },
  },
  {
    ...usual,
    name: "quantile VAR: 30 banks, 200-day windows every 10 days",
    analysis: "rolling",
    settings: { estimator: "quantile", quantile: 0.95, lags: 1, window: 200, step: 10 },
    runs: 1,
  },
  {
    ...usual,
    name: "frequency bands: 30 banks × 2,235 windows, horizon 100",
    analysis: "rolling",
    settings: { lags: 1, horizon: 100, bands: [5, 20] },
  },
  { ...usual, name: "sensitivity: 30 banks × 2,335 days, default grid", analysis: "sensitivity", settings: {} },
] satisfies BenchCase[];
