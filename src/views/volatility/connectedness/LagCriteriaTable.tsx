import type { ReactElement } from "react";
import { fixed, whole } from "../../../charts/format";
import { LAG_CRITERIA } from "../../../engine/analyses/spillovers";
import { counted } from "../../../engine/words";
import { Figure } from "../../../shell/view/Figure";
import { periodCaption } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import type { Connectedness } from "./period-runs";

export function LagCriteriaTable({ job }: { job: Job<Connectedness> }): ReactElement {
  return (
    <Figure
      title="Lag criteria"
      job={job}
      caption={(result) => periodCaption(result)}
      height={170}
      notes={({ lags, settings }) => [
        `Lower is better. The model uses ${counted(lags, "lag")}.`,
        ...(settings.estimator === "least-squares" ? [] : ["The criteria are those of least squares."]),
      ]}
      table={({ lagCriteria }) => {
        const lowest = LAG_CRITERIA.map((criterion) =>
          Math.min(...lagCriteria.map((row) => row[criterion]).filter(Number.isFinite)),
        );
        return {
          columns: [
            { label: "Lags", format: whole },
            ...LAG_CRITERIA.map((name) => ({ label: name.toUpperCase(), format: fixed(3) })),
            { label: "Lowest by" },
          ],
          rows: lagCriteria.map((row) => [
            row.lags,
            ...LAG_CRITERIA.map((criterion) => row[criterion]),
            LAG_CRITERIA.filter((criterion, at) => row[criterion] === lowest[at])
              .join(", ")
              .toUpperCase(),
          ]),
        };
      }}
    />
  );
}
