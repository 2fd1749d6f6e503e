import type { ReactElement } from "react";
import { whole } from "../../../charts/format";
import { quantilogram } from "../../../engine/analyses/crashes";
import { descendingOrder } from "../../../engine/numerics/statistics";
import { setSetting, SettingsForm } from "../../../shell/controls/SettingsForm";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { usePeriods } from "../../../shell/use-dates";
import { ViewPage } from "../../../shell/view/ViewPage";
import { densityText, type TailResult } from "./captions";
import { Centrality } from "./Centrality";
import { DensityTable } from "./DensityTable";
import { useThreshold } from "./links";
import { TAIL_METHOD } from "./method";
import type { Loosen } from "./NoLinks";
import { PairDetail } from "./PairDetail";
import { PairMatrix } from "./PairMatrix";
import { useTailRuns } from "./period-runs";
import { PeriodNetworks } from "./PeriodNetworks";
import { frameOf } from "./TailGraph";
import { TailNetwork } from "./TailNetwork";
import { usePair } from "./use-pair";

function finding(result: TailResult, banks: Banks): string {
  const { series, density, chanceDensity, noiseFloor, net, settings } = result;
  const pairs = `the ${whole(series.length * (series.length - 1))} pairs`;
  if (density === 0)
    return `In none of ${pairs} does one bank's tail day predict another's firmly enough for this test.`;
  const [first] = descendingOrder(net);
  const leader = net[first] > 0 ? `; ${banks.name(series[first])} is the largest net transmitter` : "";
  if (settings.test === "none") return `Untested, each of ${pairs} counts as a link${leader}.`;
  const shuffled = noiseFloor ? ` and ${densityText(noiseFloor.density.mean)} with the days shuffled` : "";
  return (
    `One bank's tail day predicts another's in ${densityText(density)} of ${pairs}, against ` +
    `${densityText(chanceDensity)} by chance${shuffled}${leader}.`
  ).replaceAll("< ", "under ");
}

const loosen: Loosen = (key, value) => setSetting(quantilogram, key, value);

export default function CrashNetworkView(): ReactElement {
  const banks = useBanks();
  const periods = usePeriods();
  const runs = useTailRuns();
  const job = runs.active;
  const threshold = useThreshold("quantilogram.threshold", [runs.whole, job.result]);
  const frame = frameOf(runs.all.result?.map(({ result }) => result) ?? [], banks.chosen, threshold.value);
  const choice = usePair(job.result);
  const drawing = { frame, threshold, loosen, onPickLink: choice.show };
  const settings = (
    <SettingsForm analysis={quantilogram} first={["quantile", "lags", "test", "correction"]} hide={["threshold"]} />
  );
  return (
    <ViewPage job={job} finding={(result) => finding(result, banks)} method={TAIL_METHOD} settings={settings}>
      <TailNetwork title="Crash network" job={job} ruleSample="the whole sample" {...drawing} />
      {!runs.all.problem && <DensityTable runs={runs} />}
      {!runs.all.problem && periods.length > 0 && <PeriodNetworks runs={runs} {...drawing} />}
      {!job.problem && <PairMatrix job={job} limit={frame.heaviest} choice={choice} />}
      {job.result && <PairDetail network={job.result} choice={choice} />}
      {!job.problem && <Centrality job={job} threshold={threshold} />}
    </ViewPage>
  );
}
