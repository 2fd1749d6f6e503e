import { useMemo, type ReactElement } from "react";
import { dateInWords, shareAsPercent } from "../../../charts/format";
import { NETWORK_LAYOUTS } from "../../../charts/network/graph";
import { granger, grangerWindow } from "../../../engine/analyses/fragility";
import { isoDates } from "../../../engine/data/dates";
import { descendingOrder } from "../../../engine/numerics/statistics";
import { counted } from "../../../engine/words";
import { Select } from "../../../shell/controls/inputs";
import { PickBank } from "../../../shell/controls/PickBank";
import { SamplePlayer, useSample } from "../../../shell/controls/SamplePlayer";
import { SettingsForm } from "../../../shell/controls/SettingsForm";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { useActivePeriod } from "../../../shell/use-dates";
import { ViewPage } from "../../../shell/view/ViewPage";
import { useChoiceOption, useStudy } from "../../../study/store";
import { useAnalysis, useSettings, type Job } from "../../../study/use-analysis";
import { BankPositions } from "./BankPositions";
import type { Granger } from "./captions";
import { GraphFigure } from "./GraphFigure";
import { COVARIANCE_GRAPH, GRANGER_GRAPH } from "./graphs";
import { GRANGER_METHOD } from "./method";
import { useEveryPeriod } from "./period-runs";
import { StatisticsTable } from "./StatisticsTable";

const DRAWN = { strongest: "The 150 strongest", all: "All" };
const MOST_LINKS = { strongest: 150, all: Infinity };

function finding(result: Granger, banks: Banks): string {
  const { network, chanceDensity, densityWithoutLeads, testedPairs, series } = result;
  if (testedPairs === 0) return "No pair of banks can be tested; the note on the figure says why.";
  const [share, chance] = [network.density, chanceDensity].map(shareAsPercent(1));
  if (network.links === 0)
    return `No bank's return helps to predict another's, where chance alone would link ${chance} of pairs.`;
  const [leader] = descendingOrder(network.outDegree);
  const together = densityWithoutLeads
    ? ` and ${shareAsPercent(1)(densityWithoutLeads.mean)} if they shared crises but none led`
    : "";
  return (
    `In ${share} of pairs, one bank's return helps to predict the other's the next day, against ${chance} among unrelated banks${together}; ` +
    `${banks.name(series[leader])} leads ${counted(network.outDegree[leader], "other")}, and none leads more.`
  );
}

/** The dates in the chosen period on which a window can end. */
function useWindowEnds(): string[] {
  const days = useStudy((study) => study.data.panel.dates);
  const period = useActivePeriod();
  const { window } = useSettings(grangerWindow);
  return useMemo(
    () => isoDates(days.subarray(window + 1)).filter((end) => !period || (end >= period.from && end <= period.to)),
    [days, period, window],
  );
}

export default function GrangerView(): ReactElement {
  const banks = useBanks();
  const period = useActivePeriod();
  const ends = useWindowEnds();
  const [layout, setLayout] = useChoiceOption("granger.layout", NETWORK_LAYOUTS);
  const [drawn, setDrawn] = useChoiceOption("granger.drawn", DRAWN);
  const { byWindow, date } = useSample("granger");
  const { whole, active, all, absences } = useEveryPeriod(granger);
  const inWindow = useAnalysis(grangerWindow, byWindow ? { date: date ?? period?.to } : null);
  const job: Job<Granger> = byWindow ? inWindow : active;
  const graph = { job, layout, anchor: whole.result, mostLinks: MOST_LINKS[drawn] };
  const windowRun = inWindow.result && {
    name: `Window to ${dateInWords(inWindow.result.end)}`,
    result: inWindow.result,
  };
  const compared = windowRun ? { ...all, result: all.result && [windowRun, ...all.result] } : all;
  const controls = (
    <>
      <Select label="Layout" value={layout} options={NETWORK_LAYOUTS} onChange={setLayout} />
      <Select label="Links drawn" value={drawn} options={DRAWN} onChange={setDrawn} />
      <PickBank label="Neighbourhood of" />
      <SamplePlayer view="granger" dates={ends} busy={job.status === "running"} />
    </>
  );
  const settings = (
    <SettingsForm
      analysis={grangerWindow}
      first={["window", "controls", "excessOver", "test", "level", "correction", "covarianceThreshold"]}
      hide={byWindow ? ["date"] : ["date", "window"]}
    />
  );
  return (
    <ViewPage job={job} finding={(result) => finding(result, banks)} method={GRANGER_METHOD} settings={settings}>
      <GraphFigure kind={GRANGER_GRAPH} {...graph} controls={controls} />
      {!all.problem && <StatisticsTable kind={GRANGER_GRAPH} job={compared} absences={absences} />}
      {!job.problem && job.result?.testedPairs !== 0 && <BankPositions job={job} />}
      {!job.problem && <GraphFigure kind={COVARIANCE_GRAPH} {...graph} />}
      {!all.problem && <StatisticsTable kind={COVARIANCE_GRAPH} job={compared} absences={absences} />}
    </ViewPage>
  );
}
