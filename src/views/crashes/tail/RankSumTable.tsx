import type { ReactElement } from "react";
import { plainPercent, pValue, significant, whole } from "../../../charts/format";
import type { Cell, TableColumn } from "../../../charts/table";
import { MODEL_MEASURES, type AtThreshold } from "../../../engine/analyses/crashes";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { measureText, sampleCaption, type CrashResult } from "./captions";
import { measuredOf } from "./pairs";

type Comparison = Pick<AtThreshold, "pairs" | "averages" | "rankSum">;

export const LEVEL = 0.05;

/** Whether parents or neighbours rank higher, if the test can tell. */
export function greaterDanger({ pairs, rankSum }: Comparison): "parent" | "neighbour" | undefined {
  if (!(rankSum.p < LEVEL)) return undefined;
  const pairings = measuredOf(pairs, "parent-subsidiary").length * measuredOf(pairs, "subsidiary-subsidiary").length;
  return rankSum.u > pairings / 2 ? "parent" : "neighbour";
}

export const COMPARISON_COLUMNS: TableColumn[] = [
  { label: "Parent–subsidiary", format: measureText },
  { label: "Pairs", format: whole },
  { label: "Subsidiary–subsidiary", format: measureText },
  { label: "Pairs", format: whole },
  { label: "U", format: significant, help: "The number of comparisons that a parent–subsidiary pair wins" },
  { label: "p-value", format: pValue },
  { label: "Greater danger" },
];

export function comparisonCells(comparison: Comparison): Cell[] {
  const { pairs, averages, rankSum } = comparison;
  const verdict = greaterDanger(comparison);
  return [
    ...(["parent-subsidiary", "subsidiary-subsidiary"] as const).flatMap((kind) => [
      averages[kind],
      measuredOf(pairs, kind).length,
    ]),
    rankSum.u,
    rankSum.p,
    verdict ? `The ${verdict}` : Number.isNaN(rankSum.p) ? "No test" : "Cannot tell",
  ];
}

export function RankSumTable({ job }: { job: Job<CrashResult> }): ReactElement {
  return (
    <Figure
      title="Parent against neighbour"
      job={job}
      caption={sampleCaption}
      table={({ byThreshold }) => ({
        columns: [{ label: "Threshold" }, ...COMPARISON_COLUMNS],
        rows: [
          ...byThreshold.map((row) => [plainPercent(row.threshold), ...comparisonCells(row)]),
          [
            "The paper's model",
            MODEL_MEASURES["parent-subsidiary"],
            "",
            MODEL_MEASURES["subsidiary-subsidiary"],
            "",
            "",
            "",
            "The neighbour",
          ],
        ],
      })}
      notes={() => [
        "Averages over the pairs that have a measure, and the two-sided rank-sum test of their difference at the 5% level. U counts the comparisons that a parent–subsidiary pair wins. With only a few pairs the test cannot reach 5%, however far apart they are. At a high threshold each measure rests on a handful of crashes: the tables below have the counts.",
      ]}
      height={160}
    />
  );
}
