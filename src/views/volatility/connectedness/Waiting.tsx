import type { ReactElement } from "react";
import { JobStatus } from "../../../shell/view/JobStatus";
import type { Job } from "../../../study/use-analysis";

export const isWaiting = (job: Job<unknown> | undefined): job is Job<unknown> =>
  job?.status === "held" || job?.status === "cancelled";

/** Offers a slow extra of a figure that is drawn without it. */
export function Waiting({ name, job }: { name: string; job: Job<unknown> }): ReactElement {
  return (
    <div>
      <span className="reading">{name}</span>
      <JobStatus job={{ ...job, result: undefined }} />
    </div>
  );
}
