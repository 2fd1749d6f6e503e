import type { ReactElement } from "react";
import type { Findings } from "../../../engine/analyses/analysis";
import { connectedness, ELASTIC_NET_REMEDY } from "../../../engine/analyses/spillovers";
import { setSetting } from "../../../shell/controls/SettingsForm";
import { useSettings, type Job } from "../../../study/use-analysis";

/** A button for when any of the jobs was refused, or warned, for having too few dates. */
export function ElasticNetOffer({ jobs }: { jobs: Job<Findings>[] }): ReactElement | null {
  const { estimator, penalty } = useSettings(connectedness);
  const messages = jobs.flatMap(({ problem, result, stale }) =>
    problem ? [problem.message] : stale ? [] : (result?.warnings ?? []),
  );
  if (!messages.some((message) => message.includes(ELASTIC_NET_REMEDY))) return null;
  const accept = (): void => {
    setSetting(connectedness, "estimator", "elastic-net");
    if (penalty === 0) setSetting(connectedness, "penalty", undefined);
  };
  return (
    <p className="notice">
      {estimator === "quantile" ? "The quantile VAR" : "Least squares"} is short of dates for this many banks. The
      elastic net can do with fewer, by shrinking weak links.{" "}
      <button type="button" onClick={accept}>
        Use the elastic net
      </button>
    </p>
  );
}
