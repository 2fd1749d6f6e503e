import { InputError } from "../../../errors";
import type { Claim } from "../../../inference/claims";
import { resolveRoles } from "../../../sample/roles";
import type { Context, Findings } from "../../analysis";
import { METHOD_IDS } from "./bank-measures";
import { correlateIndices, FEWEST_SHARED, type IndexCorrelations } from "./index-correlations";
import { rankBanks, type AllRankings } from "./questions";
import { runSources } from "./run-sources";
import type { CompareSettings } from "./settings";
import { requireKnownSettings, settingsOfSource, sourcesNeeded } from "./source-settings";
import { SOURCES, warningsToPassOn } from "./sources";
import { standsOut } from "./stands-out";
import { gatherIndices, type SystemIndex } from "./system-indices";

export interface CompareResult extends Findings, AllRankings {
  claims?: Claim<"stands-out">[];
  indices: SystemIndex[];
  indexCorrelations: IndexCorrelations;
  /** By analysis, the settings that it ran with. */
  sourceSettings: Record<string, Record<string, unknown>>;
}

export async function run(context: Context, settings: CompareSettings): Promise<CompareResult> {
  requireKnownSettings(settings);
  const series = resolveRoles(context.dataset, settings).banks;
  const methods = METHOD_IDS.filter((id) => settings.methods.includes(id));
  const planned = sourcesNeeded(settings).map((key) => ({ key, own: settingsOfSource(key, settings) }));
  const outcomes = await runSources(context, planned);

  const rankings = rankBanks(series, methods, outcomes);
  const indices = settings.rankingsOnly ? [] : gatherIndices(outcomes, context.dataset.overlays);
  const { problem } = rankings.methods[0];
  if (problem && rankings.methods.every(({ count }) => count === 0) && indices.every((index) => index.problem)) {
    throw new InputError(`No method can run. ${problem}`);
  }
  const indexCorrelations = correlateIndices(indices, settings.from, settings.to);
  const failures = [...rankings.methods, ...indices].filter((measure) => measure.problem);
  const warnings = [
    ...failures.map(({ name, problem }) => `${name}: ${problem}`),
    ...planned.flatMap(({ key }) =>
      warningsToPassOn(outcomes[key]?.result)
        .filter((warning) => !failures.some(({ problem }) => problem === warning))
        .map((warning) => `${SOURCES[key].name}: ${warning}`),
    ),
  ];
  if (rankings.consensus.score.some(Number.isNaN)) {
    warnings.push(
      "A bank that fewer than half of the methods rank has no consensus. Choose a period that it covers (--from, --to).",
    );
  }
  if (indexCorrelations.changes.observations.flat().some((count) => count > 0 && count < FEWEST_SHARED)) {
    warnings.push(
      `Two indices need ${FEWEST_SHARED} shared readings for a correlation. Choose a longer period (--from, --to).`,
    );
  }
  const sourceSettings = Object.fromEntries(planned.map(({ key, own }) => [SOURCES[key].name, own]));
  const claims = settings.claims ? await standsOut(context, settings) : undefined;
  return { ...rankings, indices, indexCorrelations, sourceSettings, claims, warnings };
}
