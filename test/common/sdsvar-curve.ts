import type { CommonCase } from "../common-case";

// The sources are listed in the order of the columns.
export default {
  settings: { receiver: "B0", replications: 2, meanWindow: 700 },
  orderDependent: ["curves"],
} satisfies CommonCase;
