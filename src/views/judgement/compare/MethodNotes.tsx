import type { ReactElement } from "react";
import {
  BANK_MEASURES,
  warningsToPassOn,
  type Measure,
  type Outcomes,
  type SourceKey,
  INDEX_MEASURES,
} from "../../../engine/analyses/judgement";
import { showView } from "../../../shell/frame/Rail";
import { Figure } from "../../../shell/view/Figure";
import { datesInWords, forThePage } from "../../../shell/wording";
import { combineJobs } from "../../../study/jobs";
import type { Job } from "../../../study/use-analysis";
import type { Indices, Ranked } from "./use-sources";

/** Where an analysis is shown in full and its settings are changed, unless that view has its key for a name. */
const VIEW_OF: Partial<Record<SourceKey, string>> = {
  quantilogramIndex: "quantilogram-index",
  rollingShortfall: "shortfall",
  stress: "shortfall",
};

interface Row {
  measure: Measure<unknown>;
  dates: string;
  problem?: string;
  outcomes: Outcomes;
}

function rowsOf(ranked: Ranked | undefined, gathered: Indices | undefined): Row[] {
  const known = new Map<string, Measure<unknown>>(Object.entries(INDEX_MEASURES));
  const rankings = ranked?.methods.map(({ id, problem }): Row => {
    const measure = BANK_MEASURES[id];
    const period = ranked.outcomes[measure.source]?.result as { start?: string; end?: string } | undefined;
    return { measure, problem, outcomes: ranked.outcomes, dates: datesInWords(period?.start, period?.end) };
  });
  const indices = gathered?.indices.flatMap(({ id, dates, problem }): Row[] => {
    const measure = known.get(id);
    return measure
      ? [{ measure, problem, outcomes: gathered.outcomes, dates: datesInWords(dates[0], dates.at(-1)) }]
      : [];
  });
  // The figures above say why a method has no result.
  return [...(rankings ?? []), ...(indices ?? [])].filter(({ problem }) => !problem);
}

/** An analysis' warnings are given once, beside the first of its measures. */
function remarkOn({ measure: { source }, outcomes }: Row, rows: Row[], at: number): string {
  if (rows.findIndex((row) => row.measure.source === source) < at) return "";
  const warnings = warningsToPassOn(outcomes[source]?.result).filter((warning) => !warning.startsWith("SRISK needs"));
  return warnings.length > 1 ? `${warnings[0]} Its view has ${warnings.length - 1} more.` : (warnings[0] ?? "");
}

export function MethodNotes({ rankings, indices }: { rankings: Job<Ranked>; indices: Job<Indices> }): ReactElement {
  const rows = rowsOf(rankings.result, indices.result);
  return (
    <Figure
      title="The methods and their cautions"
      job={combineJobs([rankings, indices])}
      caption={() => "The rankings, then the indices. A name opens its view, where its settings are."}
      table={() => ({
        columns: ["Method", "What it measures", "Dates", "Caution"].map((label) => ({ label })),
        rows: rows.map((row, at) => [
          row.measure.name,
          row.measure.meaning,
          row.dates,
          forThePage(remarkOn(row, rows, at)),
        ]),
      })}
      onPickRow={(row) => {
        const { source } = rows[row].measure;
        showView(VIEW_OF[source] ?? source);
      }}
    />
  );
}
