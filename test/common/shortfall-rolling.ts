import type { CommonCase } from "../common-case";

export default { settings: { window: 100, step: 90 } } satisfies CommonCase;
