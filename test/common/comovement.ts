import type { CommonCase } from "../common-case";

export default { settings: { step: 20, test: "robust" } } satisfies CommonCase;
