import type { ReactElement } from "react";
import { tail, type TailSettings } from "../../../engine/analyses/crashes";
import { mean } from "../../../engine/numerics/statistics";
import { useActivePeriod, usePeriods } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, forThePage } from "../../../shell/wording";
import { combineJobs } from "../../../study/jobs";
import { useAnalyses } from "../../../study/use-analysis";
import { crashInWords, measureText, type CrashResult } from "./captions";
import { measuredOf, ownershipBanks, parentOf } from "./pairs";
import { COMPARISON_COLUMNS, comparisonCells } from "./RankSumTable";

function subsidiaryToMarket(result: CrashResult): number {
  const pairs = measuredOf(result.marketPairs, "market").filter(({ a }) => parentOf(result, a));
  return mean(pairs.map(({ measure }) => measure));
}

/** The paper's robustness checks, each one change from plain daily returns. */
export function Checks({ shown }: { shown: CrashResult }): ReactElement {
  const periods = usePeriods();
  const active = useActivePeriod();
  const hasMarket = shown.marketPairs.length > 0;
  const checks: [string, Partial<TailSettings>][] = [
    ["Daily returns", {}],
    ["Weekly returns", { frequency: "weekly" }],
    ...(hasMarket ? [["Risk-adjusted returns", { riskAdjusted: true }] as [string, object]] : []),
    ...periods.map(({ name, from, to }): [string, object] => [name, { from, to }]),
  ];
  const plain = { series: ownershipBanks(shown), frequency: "daily", riskAdjusted: false } as const;
  const jobs = useAnalyses(
    tail,
    checks.map(([, change]) => ({ ...plain, ...change })),
  );
  const columns = [...COMPARISON_COLUMNS, ...(hasMarket ? [{ label: "Subsidiary–market", format: measureText }] : [])];
  return (
    <Figure
      title="Does it hold up?"
      job={combineJobs(jobs)}
      caption={() => captionOf(active?.name ?? "Whole sample", `a crash is ${crashInWords(shown.settings)}`)}
      table={(results) => ({
        columns: [{ label: "Check" }, ...columns],
        rows: results.map((result, at) => [
          checks[at][0],
          ...(result
            ? [...comparisonCells(result), subsidiaryToMarket(result)].slice(0, columns.length)
            : columns.map(({ format }) => (format ? NaN : ""))),
        ]),
      })}
      notes={() => [
        "Each row changes one thing from the first. A dash means that no such pair crashed.",
        ...(hasMarket ? ["Pairs with the market are never risk-adjusted."] : []),
        ...jobs.flatMap(({ problem }, at) => (problem ? [`${checks[at][0]}: ${forThePage(problem.message)}`] : [])),
        ...(periods.length > 0 ? [] : ["To add a crisis, drag one out on the timeline."]),
        ...(hasMarket
          ? []
          : [
              "For the market and risk-adjusted checks, give a series the role market under Banks; with a country, it serves that country's banks.",
            ]),
      ]}
      height={160}
    />
  );
}
