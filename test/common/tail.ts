import type { CommonCase } from "../common-case";

// Pairs are listed in the order of the columns.
export default { settings: { threshold: 0.02 }, orderDependent: ["pairs"] } satisfies CommonCase;
