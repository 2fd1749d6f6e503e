import type { ReactElement } from "react";
import { fixed, whole } from "../../../charts/format";
import { returnSummary, type ReturnStatistics } from "../../../engine/analyses/fragility";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, datesInWords, forThePage } from "../../../shell/wording";
import { useEveryPeriod } from "../granger/period-runs";

const IN_PERCENT: [keyof ReturnStatistics, string][] = [
  ["mean", "Mean return, %"],
  ["sd", "Standard deviation, %"],
  ["maxDrawdown", "Deepest drawdown, %"],
  ["percentile1", "1st percentile, %"],
  ["percentile99", "99th percentile, %"],
  ["worst", "Worst return, %"],
  ["best", "Best return, %"],
];

export function ReturnSummary(): ReactElement {
  const { all, absences } = useEveryPeriod(returnSummary);
  return (
    <Figure
      title="Summary of returns"
      job={all}
      caption={([{ result }]) =>
        captionOf(datesInWords(result.start, result.end), "simple returns, with no benchmark taken off")
      }
      table={(runs) => ({
        columns: [{ label: "Statistic" }, ...runs.map(({ name }) => ({ label: name }))],
        rows: [
          ...IN_PERCENT.map(([key, label]) => [label, ...runs.map(({ result }) => 100 * result.overall[key])]),
          ["Mean correlation", ...runs.map(({ result }) => result.overall.meanCorrelation)],
          ["Banks", ...runs.map(({ result }) => result.series.length)],
          ["Dates", ...runs.map(({ result }) => result.observations)],
        ],
        rowFormats: [...IN_PERCENT.map(([key]) => fixed(key === "mean" ? 3 : 2)), fixed(2), whole, whole],
      })}
      notes={(runs) => [
        "Means over the banks, but for the worst and best return.",
        ...new Set(runs.flatMap(({ result }) => result.warnings)),
        ...absences.map(forThePage),
      ]}
    />
  );
}
