import { bisectCenter } from "d3";
import type { ReactElement } from "react";
import { dateInWords, whole } from "../../../charts/format";
import { quantilogramIndex } from "../../../engine/analyses/crashes";
import { SettingsForm } from "../../../shell/controls/SettingsForm";
import { daysOf, useViewDates } from "../../../shell/use-dates";
import { ViewPage } from "../../../shell/view/ViewPage";
import { useAnalysis } from "../../../study/use-analysis";
import { densityText } from "../quantilogram/captions";
import { MEASURE_KEYS, type RiskIndex } from "./captions";
import { ContributionMap } from "./ContributionMap";
import { GroupTotals } from "./GroupTotals";
import { IndexChart } from "./IndexChart";
import { INDEX_METHOD } from "./method";
import { Rankings } from "./Rankings";
import { WindowNetwork } from "./WindowNetwork";

function finding({ index, dates, density, chanceDensity, noiseFloor }: RiskIndex): string {
  const peak = index.indexOf(100);
  if (peak < 0) return "No window has a score above zero under this test, so there is no index.";
  const last = index.findLastIndex(Number.isFinite);
  const floor = noiseFloor
    ? `${densityText(noiseFloor.density[peak])} with the days shuffled`
    : `${densityText(chanceDensity[peak])} by chance`;
  const latest =
    last === peak ? "" : `; it stood at ${whole(index[last])}% of that peak on ${dateInWords(dates[last])}`;
  return (
    `Systemic risk peaked in the window to ${dateInWords(dates[peak])}, when ${densityText(density[peak])} of pairs ` +
    `were linked, against ${floor}${latest}.`
  ).replaceAll("< ", "under ");
}

export default function RiskIndexView(): ReactElement {
  const job = useAnalysis(quantilogramIndex);
  const dates = useViewDates("quantilogram-index");
  const { result } = job;
  const day = dates.picking.picked;
  const picked = result && day !== undefined ? bisectCenter(daysOf(result.dates), day) : undefined;
  const settings = (
    <SettingsForm analysis={quantilogramIndex} first={["quarters", "quantile", "lags", "test", "correction"]} />
  );
  const hasLinks = !job.problem && (!result || result.density.some((share) => share > 0));
  return (
    <ViewPage job={job} finding={finding} method={INDEX_METHOD} settings={settings}>
      <IndexChart {...{ job, dates }} />
      {hasLinks && <Rankings {...{ job, dates, picked }} />}
      {result && picked !== undefined && <WindowNetwork index={result} window={picked} />}
      {hasLinks && MEASURE_KEYS.map((measure) => <ContributionMap key={measure} {...{ job, measure, dates }} />)}
      {hasLinks && result?.groups && <GroupTotals {...{ job, dates }} />}
      {hasLinks && result && !result.groups && (
        <p className="hint">
          For totals by group, give the banks a grouping under “Banks” and choose it in “Group by”.
        </p>
      )}
    </ViewPage>
  );
}
