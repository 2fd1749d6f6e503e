import type { CommonCase } from "../common-case";

export default { takesOneBank: true, takesFewDates: true } satisfies CommonCase;
