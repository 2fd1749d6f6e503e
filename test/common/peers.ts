import type { CommonCase } from "../common-case";

export default { settings: { bank: "B0" } } satisfies CommonCase;
