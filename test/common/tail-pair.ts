import type { CommonCase } from "../common-case";

export default { settings: { pair: "B0,B1", simulations: 3 } } satisfies CommonCase;
