import type { ReactElement } from "react";
import { tail, type TailSettings } from "../../../engine/analyses/crashes";
import { stepOf } from "../../../engine/data/step";
import { useData } from "../../../shell/use-data";
import { useActivePeriod, usePeriods } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, forThePage } from "../../../shell/wording";
import { combineJobs } from "../../../study/jobs";
import { useAnalyses } from "../../../study/use-analysis";
import { crashInWords, measureText, type CrashResult } from "./captions";
import { ownershipBanks } from "./pairs";
import { comparisonCells, comparisonColumns, testCaption } from "./RankSumTable";

/** The paper's robustness checks, each one change from plain daily returns. */
export function Checks({ shown }: { shown: CrashResult }): ReactElement {
  const periods = usePeriods();
  const active = useActivePeriod();
  const hasMarket = shown.marketPairs.length > 0;
  const isDaily = stepOf(useData().panel.dates) === "day";
  const checks: [string, Partial<TailSettings>][] = [
    [isDaily ? "Daily returns" : "Returns as in the file", {}],
    ...(isDaily ? [["Weekly returns", { frequency: "weekly" }] as [string, object]] : []),
    ...(hasMarket ? [["Risk-adjusted returns", { riskAdjusted: true }] as [string, object]] : []),
    ...periods.map(({ name, from, to }): [string, object] => [name, { from, to }]),
  ];
  const plain = { series: ownershipBanks(shown), frequency: "daily", riskAdjusted: false, twins: 0 } as const;
  const jobs = useAnalyses(
    tail,
    checks.map(([, change]) => ({ ...plain, ...change })),
  );
  const columns = [
    ...comparisonColumns("parent"),
    ...(hasMarket ? [{ label: "With the market", format: measureText }] : []),
  ];
  return (
    <Figure
      title="The same under other choices"
      job={combineJobs(jobs)}
      caption={() =>
        captionOf(active?.name ?? "Whole sample", `a crash is ${crashInWords(shown.settings)}`, testCaption(shown))
      }
      table={(results) => ({
        columns: [{ label: "Check" }, ...columns],
        rows: results.map((result, at) => [
          checks[at][0],
          ...(result
            ? [...comparisonCells(result.rankSum), result.marketRankSum.means[0]].slice(0, columns.length)
            : columns.map(({ format }) => (format ? NaN : ""))),
        ]),
      })}
      notes={() => [
        "Each row changes one thing from the first.",
        ...jobs.flatMap(({ problem }, at) => (problem ? [`${checks[at][0]}: ${forThePage(problem.message)}`] : [])),
        ...(hasMarket ? [] : ["For a risk-adjusted check, give a series the role market under Banks."]),
      ]}
      height={160}
    />
  );
}
