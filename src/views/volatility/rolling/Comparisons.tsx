import type { ReactElement } from "react";
import { fixed, pValue, whole } from "../../../charts/format";
import { usePeriods } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { rollingCaption, type Rolling } from "./captions";

function verdict(robustP: number): string {
  if (Number.isNaN(robustP)) return "Too few windows";
  return robustP < 0.05 ? "They differ" : "Could be chance";
}

const askForPeriods = (): ReactElement => (
  <p className="notice">Name two or more periods, by dragging on the timeline above, to compare their mean TVC.</p>
);

export function Comparisons({ job }: { job: Job<Rolling> }): ReactElement {
  const periods = usePeriods();
  return (
    <Figure
      title="Do the periods differ?"
      job={job}
      caption={rollingCaption}
      height={120}
      notes={({ comparisons }) =>
        comparisons
          ? [
              "Welch's test, the paper's, treats overlapping windows as independent and so overstates the evidence. The robust test allows for the overlap, and gives the verdict at 5%.",
            ]
          : []
      }
      table={({ comparisons = [] }) => ({
        columns: [
          { label: "Periods" },
          ...["First mean, %", "Second mean, %", "Welch t"].map((label) => ({ label, format: fixed(2) })),
          { label: "df", format: whole, help: "Degrees of freedom" },
          { label: "Welch p", format: pValue },
          { label: "Robust t", format: fixed(2) },
          { label: "Robust p", format: pValue },
          { label: "Verdict" },
        ],
        rows: comparisons
          .filter(({ second }) => second < periods.length)
          .map(({ first, second, means, welchT, welchDf, welchP, robustT, robustP }) => [
            `${periods[first].name} against ${periods[second].name}`,
            ...[...means, welchT, welchDf, welchP, robustT, robustP, verdict(robustP)],
          ]),
      })}
    >
      {periods.length < 2 ? askForPeriods : undefined}
    </Figure>
  );
}
