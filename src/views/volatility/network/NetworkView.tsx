import { useMemo, type ReactElement } from "react";
import { fixed } from "../../../charts/format";
import { connectedness, rolling, rollingDates, rollingWindow } from "../../../engine/analyses/spillovers";
import { SamplePlayer, SAMPLES, useSample } from "../../../shell/controls/SamplePlayer";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { useActivePeriod } from "../../../shell/use-dates";
import { ViewPage } from "../../../shell/view/ViewPage";
import { useAnalysis, type Job } from "../../../study/use-analysis";
import type { SettledTable } from "../connectedness/captions";
import { ElasticNetOffer } from "../connectedness/ElasticNetOffer";
import { SPILLOVER_METHOD } from "../connectedness/method";
import { ModelForm } from "../connectedness/ModelForm";
import { PLAIN_RUN } from "../connectedness/period-runs";
import { spilloverLinks } from "./links";
import { SpilloverNetwork } from "./SpilloverNetwork";

function finding(result: SettledTable, banks: Banks): string {
  const strongest = spilloverLinks(result, "net").at(0);
  if (!strongest) return "No bank sends another more than it gets back.";
  const { source, target, weight } = strongest;
  return `The strongest net link runs from ${banks.name(source)} to ${banks.name(target)}: it sends ${fixed(2)(weight)} percentage points of variance more than it gets back.`;
}

export default function NetworkView(): ReactElement {
  const banks = useBanks();
  const period = useActivePeriod();
  const { byWindow, date } = useSample("network");
  const whole = useAnalysis(connectedness, { ...PLAIN_RUN, from: undefined, to: undefined, placebo: 0 });
  const inPeriod = useAnalysis(connectedness, byWindow ? null : { ...PLAIN_RUN, placebo: 0 });
  const history = useAnalysis(rollingDates, { placebo: 0, periods: undefined });
  const dates = useMemo(
    () => history.result?.dates.filter((end) => !period || (end >= period.from && end <= period.to)) ?? [],
    [history.result, period],
  );
  const inWindow = useAnalysis(rollingWindow, byWindow ? { date: date ?? period?.to } : null);
  // Windows are far noisier than the whole sample, so their scales come from one of their own.
  const lastWindow = useAnalysis(rollingWindow, byWindow ? { date: period?.to } : null);
  const job: Job<SettledTable> = byWindow ? inWindow : inPeriod;
  const settings = (
    <ModelForm
      analysis={rolling}
      first={["window", "lags", "horizon", "decomposition", "transform"]}
      hide={byWindow ? ["placebo", "limitDraws"] : ["placebo", "limitDraws", "window", "step", "fixedBanks"]}
    />
  );
  return (
    <ViewPage job={job} finding={(result) => finding(result, banks)} method={SPILLOVER_METHOD} settings={settings}>
      <ElasticNetOffer jobs={[job]} />
      <SpilloverNetwork
        title="Threshold network"
        job={job}
        anchor={(byWindow ? lastWindow : whole).result}
        series={banks.chosen}
        controls={
          <SamplePlayer view="network" dates={dates} busy={job.status === "running"}>
            {!byWindow && history.status !== "running" && dates.length === 0 && (
              <span className="reading">No window can be fitted here. Choose “{SAMPLES.window}” to see why.</span>
            )}
          </SamplePlayer>
        }
      />
    </ViewPage>
  );
}
