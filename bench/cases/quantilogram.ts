import type { BenchCase } from "../case";
import { benchPrices } from "../panels";

/** The size of Baumöhl et al.'s study. */
const paper = { data: () => benchPrices(83, 4331), targetMegabytes: 500 };
const settings = { quantile: 0.05, lags: 10, replications: 1000, correction: "bonferroni" };

export default [
  {
    ...paper,
    name: "quantilogram: 83 banks × 4,330 days × 10 lags × 1,000 replications",
    analysis: "quantilogram",
    settings: { ...settings, test: "bootstrap" },
    target: 15.8,
    aim: 5,
  },
  {
    ...paper,
    name: "quantilogram: the same by chi-square, with claims and 20 twins",
    analysis: "quantilogram",
    settings: { ...settings, test: "chi-square", transform: "standardised-return", claims: true, twins: 20 },
    target: 15.8,
  },
  {
    ...paper,
    name: "quantilogram-index: 83 banks × 4,330 days, chi-square",
    analysis: "quantilogram-index",
    settings: { ...settings, test: "chi-square" },
    target: 5.3,
  },
  {
    ...paper,
    name: "quantilogram-index: 83 banks × 4,330 days, 1,000 replications",
    analysis: "quantilogram-index",
    settings: { ...settings, test: "bootstrap" },
    target: 158,
    aim: 30,
    runs: 1,
  },
] satisfies BenchCase[];
