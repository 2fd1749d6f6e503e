import { inlineContext, runAnalysis } from "../src/engine/analyses/analysis";
import { findAnalysis } from "../src/engine/analyses/registry";
import { holding, type Claim } from "../src/engine/inference/claims";
import type { CalibrationCase } from "./case";
import { simulateMarket, type Market } from "./markets";

export const CASES = Object.values(
  import.meta.glob<CalibrationCase>("./cases/*.ts", { eager: true, import: "default" }),
);

export const QUIET_SIZE = { banks: 8, dates: 1500 };
export const PLANTED_SIZE = { banks: 10, dates: 1400 };

/** By id, the share of runs in which any such claim holds. Run r has seed r. */
export async function shareHolding(
  { analysis, claims, settings }: CalibrationCase,
  market: Omit<Market, "seed">,
  runs: number,
): Promise<Record<string, number>> {
  const found: Claim[][] = [];
  for (let seed = 1; seed <= runs; seed++) {
    const dataset = simulateMarket({ ...market, seed });
    const result = await runAnalysis(findAnalysis(analysis), inlineContext(dataset), {
      ...settings?.(dataset),
      seed,
      claims: true,
    });
    found.push((result as { claims?: Claim[] }).claims ?? []);
  }
  return Object.fromEntries(
    Object.keys(claims).map((id) => {
      if (!found.every((made) => made.some((claim) => claim.id === id)))
        throw new Error(`${analysis} did not test ${id}.`);
      return [id, found.filter((made) => holding(made, id).length > 0).length / runs];
    }),
  );
}
