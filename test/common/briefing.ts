import type { CommonCase } from "../common-case";

export default {
  orderDependent: ["noiseFloor", "marketTwin", "claims", "beyondMarket", "senders", "banks"],
} satisfies CommonCase;
