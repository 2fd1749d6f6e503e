import type { CommonCase } from "../common-case";

export default {
  settings: { responses: true, asymmetry: true, horizon: 3, twins: 3, placebo: 3 },
  orderDependent: ["noiseFloor", "marketTwin"],
} satisfies CommonCase;
