import { useState, type ReactElement } from "react";
import { period, type PeriodResult } from "../../engine/analyses/data";
import { useAnalysis } from "../../study/use-analysis";
import { onDemand } from "../on-demand";
import { useStep } from "../use-step";

const SampleDialog = onDemand(() => import("./SampleDialog"));

function summaryOf({
  series,
  leftOut,
  start,
  end,
  settings,
}: PeriodResult & { settings: { frequency: string } }): string {
  const years = [...new Set([start, end].map((date) => date.slice(0, 4)))].join(" to ");
  const frequency = settings.frequency === "daily" ? "" : `, ${settings.frequency}`;
  return `${series.length} of ${series.length + leftOut.length} banks, ${years}${frequency}`;
}

/** Says who is in the period's sample, for every view. */
export function SampleButton(): ReactElement {
  const job = useAnalysis(period);
  const { words } = useStep();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="sample" aria-busy={job.status === "running"} onClick={() => setOpen(true)}>
        <span className="muted">Sample:</span> {job.result ? words(summaryOf(job.result)) : job.problem ? "none" : "…"}
      </button>
      {isOpen && <SampleDialog onClose={() => setOpen(false)} />}
    </>
  );
}
