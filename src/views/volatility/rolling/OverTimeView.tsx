import { memo, type ReactElement } from "react";
import { dateInWords, percent } from "../../../charts/format";
import { rolling, rollingWindow } from "../../../engine/analyses/spillovers";
import { TextField } from "../../../shell/controls/inputs";
import { useViewDates, type ViewDates } from "../../../shell/use-dates";
import { ViewPage } from "../../../shell/view/ViewPage";
import { useOption } from "../../../study/store";
import { useAnalyses, useAnalysis, useSettings, type Job } from "../../../study/use-analysis";
import { ElasticNetOffer } from "../connectedness/ElasticNetOffer";
import { ModelForm } from "../connectedness/ModelForm";
import { SpilloverTableFigure } from "../connectedness/SpilloverTableFigure";
import { SpilloverNetwork } from "../network/SpilloverNetwork";
import { BankLines } from "./BankLines";
import { floorByWindow, type Rolling } from "./captions";
import { Comparisons } from "./Comparisons";
import { ROLLING_METHOD } from "./method";
import { NetByDate } from "./NetByDate";
import { QuantilesOverTime } from "./QuantilesOverTime";
import { RollingTotal } from "./RollingTotal";
import { StackedBands } from "./StackedBands";
import { useUnsketched } from "./use-unsketched";

const MOST_OVERLAYS = 4;

function finding(result: Rolling, running: boolean): string {
  const { total, dates, unstable } = result;
  const last = total.findLastIndex(Number.isFinite);
  if (last < 0)
    return running
      ? "Computing…"
      : `No ${result.settings.window}-day window has a result; the note on the figure says why.`;
  const peak = total.reduce((best, value, window) => (value > total[best] && !unstable[window] ? window : best), last);
  const floor = floorByWindow(result, "mean")[last];
  const spikes = total.some((value) => value > total[peak]) ? " (unstable windows aside)" : "";
  return (
    `Connectedness peaked at ${percent(1)(total[peak])} in the window to ${dateInWords(dates[peak])}${spikes}, and stood at ` +
    `${percent(1)(total[last])} on ${dateInWords(dates[last])}${Number.isNaN(floor) ? "" : `, when unrelated banks would give ${percent(1)(floor)}`}.`
  );
}

/** Undefined if any is not a valid length. */
function windowLengths(text: string): number[] | undefined {
  const lengths = [
    ...new Set(
      text
        .split(/[\s,;]+/)
        .filter(Boolean)
        .map(Number),
    ),
  ];
  return lengths.length <= MOST_OVERLAYS && lengths.every((length) => rolling.fields.window.safeParse(length).success)
    ? lengths
    : undefined;
}

function PickedWindow({ date, result }: { date: string; result?: Rolling }): ReactElement {
  const job = useAnalysis(rollingWindow, { date });
  const title = `the window to ${dateInWords(job.result?.end ?? date)}`;
  return (
    <>
      <SpilloverTableFigure title={`Spillover table of ${title}`} job={job} />
      {!job.problem && <SpilloverNetwork title={`Network of ${title}`} job={job} series={result?.series} />}
    </>
  );
}

const Details = memo(function Details({ job, dates }: { job: Job<Rolling>; dates: ViewDates }): ReactElement {
  return (
    <>
      <NetByDate job={job} dates={dates} />
      <BankLines job={job} dates={dates} />
      <Comparisons job={job} />
    </>
  );
});

export default function OverTimeView(): ReactElement {
  const job = useAnalysis(rolling);
  const { estimator, bands = [] } = useSettings(rolling);
  const dates = useViewDates("rolling");
  const [others, setOthers] = useOption("rolling.windows", "200");
  const overlays = useAnalyses(
    rolling,
    (windowLengths(others) ?? []).map((window) => ({
      window,
      placebo: 0,
      twins: 0,
      periods: undefined,
      bands: undefined,
    })),
  );
  // The main chart follows a slider first; the figures below it catch up.
  const lagging = useUnsketched(job);
  const hasWindows = job.status === "running" || Boolean(job.result?.total.some(Number.isFinite));
  const commitOthers = (text: string): string | undefined => {
    if (!windowLengths(text)) return `Give up to ${MOST_OVERLAYS} whole numbers of 5 or more.`;
    setOthers(text);
  };
  const settings = (
    <ModelForm analysis={rolling} first={["window", "lags", "horizon", "decomposition", "transform"]} withBands>
      <TextField
        label="Other windows"
        help="Further window lengths to draw, separated by commas."
        value={others}
        placeholder="none"
        onCommit={commitOthers}
      />
      <TextField
        label="Picked date"
        type="date"
        value={dates.date ?? ""}
        onCommit={(text) => void dates.setDate(text || undefined)}
      />
    </ModelForm>
  );
  return (
    <ViewPage
      job={job}
      finding={(result) => finding(result, job.status === "running")}
      method={ROLLING_METHOD}
      settings={settings}
    >
      <ElasticNetOffer jobs={[job, ...overlays]} />
      <RollingTotal
        job={job}
        overlays={overlays.filter(({ result }) => !result || result.settings.window !== job.result?.settings.window)}
        dates={dates}
      />
      {job.result && hasWindows && bands.length > 0 && <StackedBands job={lagging} dates={dates} />}
      {job.result && hasWindows && estimator === "quantile" && <QuantilesOverTime dates={dates} />}
      {dates.date && <PickedWindow date={dates.date} result={job.result} />}
      {hasWindows && <Details job={lagging} dates={dates} />}
    </ViewPage>
  );
}
