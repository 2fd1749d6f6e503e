import type { BenchCase } from "../case";
import { benchPrices } from "../panels";

const paperSize = (): ReturnType<BenchCase["data"]> => benchPrices(30, 2335);
const wide = (): ReturnType<BenchCase["data"]> => benchPrices(100, 5000);

export default [
  { name: "watch: 30 banks × 2,335 days", analysis: "watch", settings: {}, data: paperSize, target: 0.5 },
  { name: "watch: 100 banks × 5,000 days", analysis: "watch", settings: {}, data: wide, target: 2 },
  {
    name: "briefing: 30 banks × 2,335 days",
    analysis: "briefing",
    settings: { limitDraws: true },
    data: paperSize,
    target: 2.6,
  },
  {
    // The best run has the fit remembered, as every step of a drag does.
    name: "scenario: one step of a drag, 100 banks × 5,000 days",
    analysis: "scenario",
    settings: { shock: "B0=-15", skipRecord: true },
    data: wide,
    target: 0.1,
    runs: 5,
  },
  {
    name: "scenario: with its record, 100 banks × 5,000 days",
    analysis: "scenario",
    settings: { shock: "B0=-15" },
    data: wide,
  },
] satisfies BenchCase[];
