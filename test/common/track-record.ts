import type { CommonCase } from "../common-case";

export default { settings: { months: 6, methods: ["spillover", "covariance", "mes"] } } satisfies CommonCase;
