import type { CommonCase } from "../common-case";

export default { settings: { shock: "B0=-10,B3=-5" } } satisfies CommonCase;
