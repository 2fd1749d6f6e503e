import type { ConnectednessSettings } from "./settings";

/** In percent, in the market with shared volatility and in the one with GARCH. */
export type Coverage = Record<"total" | "net", [shared: number, garch: number]>;

/** Of 90% intervals, as `scripts/interval-coverage.js` measures it. A test holds the manual's table to these figures. */
export const CLUSTERED_COVERAGE: Record<ConnectednessSettings["blockRule"], Coverage> = {
  "cube-root": { total: [75, 54], net: [82, 58] },
  "politis-white": { total: [80, 68], net: [86, 66] },
};
