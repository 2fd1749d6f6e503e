import type { ReactElement } from "react";
import { fixed, pValue, signed, whole } from "../../../charts/format";
import { usePeriods } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { rollingCaption, type Rolling } from "./captions";

type Claim = NonNullable<Rolling["claims"]>[number];

function verdict(claim: Claim | undefined): string {
  if (!claim) return "";
  if (claim.untested) return `No test: ${claim.untested}`;
  if (!claim.holds) return "Could be chance";
  return `The ${(claim.difference ?? 0) > 0 ? "second" : "first"} is higher`;
}

export function Comparisons({ job }: { job: Job<Rolling> }): ReactElement {
  const periods = usePeriods();
  const format = fixed(2);
  return (
    <Figure
      title="Do the periods differ?"
      job={job}
      caption={rollingCaption}
      height={120}
      notes={() => [
        "The verdict rests on the difference among banks that are in both periods. Its test allows for long spells of turbulence, and for the number of pairs.",
        "Welch's t, the paper's, and the robust t find differences where there are none. A difference does not say why: exposure to the market alone can change.",
      ]}
      table={({ comparisons = [], claims = [] }) => ({
        columns: [
          { label: "Periods" },
          { label: "First mean, %", format },
          { label: "Second mean, %", format },
          { label: "Banks in both", format: whole },
          { label: "Difference", format: signed(1), help: "The second less the first, in the test's own windows" },
          { label: "p", format: pValue },
          { label: "Verdict" },
          { label: "Welch t", format },
          { label: "df", format: whole, help: "Welch's degrees of freedom", detail: true },
          { label: "Welch p", format: pValue, detail: true },
          { label: "Robust t", format },
          { label: "Robust p", format: pValue, detail: true },
        ],
        rows: comparisons.flatMap(({ first, second, means, welchT, welchDf, welchP, robustT, robustP }, at) => {
          if (second >= periods.length) return [];
          const claim = claims.at(at);
          const test = claim && !claim.untested ? [claim.banks, claim.difference ?? NaN, claim.p] : [NaN, NaN, NaN];
          const name = `${periods[first].name} against ${periods[second].name}`;
          return [[name, ...means, ...test, verdict(claim), welchT, welchDf, welchP, robustT, robustP]];
        }),
      })}
    />
  );
}
