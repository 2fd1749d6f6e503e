import type { CommonCase } from "../common-case";

export default {
  settings: { lagGrid: [1, 2], horizonGrid: [5], windowGrid: [150], windowsSampled: 5, floorDraws: 1, twinDraws: 1 },
  orderDependent: ["noiseFloor", "marketTwin"],
} satisfies CommonCase;
