import type { CommonCase } from "../common-case";

export default { takesOneBank: true } satisfies CommonCase;
