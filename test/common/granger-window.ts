import type { CommonCase } from "../common-case";

// Among banks of equal degree, the core takes the first.
export default { orderDependent: ["inCore"] } satisfies CommonCase;
