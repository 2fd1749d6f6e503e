import type { CommonCase } from "../common-case";

export default { settings: { replications: 2, meanWindow: 700 } } satisfies CommonCase;
