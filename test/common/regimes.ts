import type { CommonCase } from "../common-case";

export default { settings: { starts: 1, window: 400, archLags: 1 } } satisfies CommonCase;
