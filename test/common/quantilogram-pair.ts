import type { CommonCase } from "../common-case";

// The grid has as many quantiles as the test has banks, and would be taken for a list of banks.
export default {
  settings: { source: "B0", receiver: "B1", given: "B3" },
  orderDependent: ["grid", "gridQuantiles"],
} satisfies CommonCase;
