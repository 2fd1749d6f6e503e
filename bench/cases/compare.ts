import { simulatedSystem } from "../../src/engine/simulated/system";
import type { BenchCase } from "../case";

export default [
  {
    name: "compare: every method on the simulated system",
    analysis: "compare",
    settings: { methodSettings: "shortfall-rolling.step=5" },
    data: simulatedSystem,
    aim: 10,
    runs: 1,
  },
  {
    name: "track-record: the simulated system",
    analysis: "track-record",
    settings: {},
    data: simulatedSystem,
    runs: 1,
  },
] satisfies BenchCase[];
