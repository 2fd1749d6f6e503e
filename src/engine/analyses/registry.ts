import { InputError } from "../errors";
import type { Analysis } from "./analysis";

/** Each folder of a family declares one analysis, as the default export of its `index.ts`. */
export const ANALYSES: Analysis[] = Object.values(
  import.meta.glob<Analysis>("./*/*/index.ts", { eager: true, import: "default" }),
);

export function findAnalysis(name: string): Analysis {
  const analysis = ANALYSES.find((candidate) => candidate.name === name);
  if (analysis) return analysis;
  const names = ANALYSES.map((candidate) => candidate.name).join(", ");
  throw new InputError(`There is no analysis called "${name}". Choose among ${names}.`);
}
