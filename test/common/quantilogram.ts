import type { CommonCase } from "../common-case";

// Claims are listed in the order of the columns.
export default { settings: { claims: true }, orderDependent: ["claims"] } satisfies CommonCase;
