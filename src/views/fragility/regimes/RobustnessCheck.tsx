import type { ReactElement } from "react";
import { regimes } from "../../../engine/analyses/fragility";
import { counted, listInWords } from "../../../engine/words";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { useAnalysis, type Job } from "../../../study/use-analysis";
import { useFittedDates } from "./fitted-dates";
import { VERDICT_COLUMNS, verdictCells } from "./verdict-table";
import { regimesCaption, type Regimes } from "./wording";

/** The fit with the lower-frequency regressors beside the one without them. */
export function RobustnessCheck({ job }: { job: Job<Regimes> }): ReactElement {
  const banks = useBanks();
  const without = useAnalysis(regimes, { regressorUse: "none", placebo: 0, twins: 0, ...useFittedDates() });
  return (
    <Figure
      title="Balance-sheet check"
      job={job.status === "done" && without.status === "running" ? { ...without, result: job.result } : job}
      caption={(result) => regimesCaption(result, banks)}
      table={() => ({
        columns: [{ label: "Further regressors" }, ...VERDICT_COLUMNS],
        rows: [
          ["Without", ...verdictCells(without)],
          ["With", ...verdictCells(job)],
        ],
      })}
      notes={({ regressors, settings: { regressorDelay }, dates }) => [
        `The effect of connectedness, without and with: ${listInWords(regressors.map(({ name }) => name))}.`,
        `Each figure counts from ${regressorDelay > 0 ? counted(regressorDelay + 1, "calendar day") : "the calendar day"} after its date until the next one does.`,
        ...(regressorDelay === 0
          ? [
              "Accounts appear weeks after the quarter ends: if the file is dated by quarter ends, set a publication delay.",
            ]
          : []),
        ...(without.result && without.result.dates.length !== dates.length
          ? ["The two fits cover different dates, which can itself change the answer."]
          : []),
      ]}
      height={110}
    />
  );
}
