import { useMemo, type ReactElement } from "react";
import { dateInWords } from "../../../charts/format";
import { rollingWindow, tvp } from "../../../engine/analyses/spillovers";
import { packedRow, packedRows } from "../../../engine/numerics/packed-matrix";
import { DatePlayer } from "../../../shell/controls/DatePlayer";
import { useActivePeriod, type ViewDates } from "../../../shell/use-dates";
import { datesInWords } from "../../../shell/wording";
import { useAnalysis, type Job } from "../../../study/use-analysis";
import type { ShownTable } from "../connectedness/captions";
import { SpilloverTableFigure } from "../connectedness/SpilloverTableFigure";
import { SpilloverNetwork } from "../network/SpilloverNetwork";
import { timeVaryingCaption, type History, type Rolling, type TimeVarying } from "./captions";

interface PlayerProps {
  history?: History;
  dates: ViewDates;
  busy: boolean;
}

/** Plays the dates that have a result, within the chosen period. */
function Player({ history, dates, busy }: PlayerProps): ReactElement {
  const period = useActivePeriod();
  const playable = useMemo(
    () =>
      history?.dates.filter(
        (date, at) => Number.isFinite(history.total[at]) && (!period || (date >= period.from && date <= period.to)),
      ) ?? [],
    [history, period],
  );
  const idleText = dates.date ? undefined : "Mean";
  return <DatePlayer dates={playable} date={dates.date} onChange={dates.setDate} {...{ busy, idleText }} />;
}

export function PickedWindow({ history, dates }: { history?: Rolling; dates: ViewDates }): ReactElement {
  const { date = "" } = dates;
  const found = useAnalysis(rollingWindow, { date });
  const isNoise = history?.withinNoise?.[history.dates.indexOf(found.result?.end ?? "")];
  const job = isNoise && found.result ? { ...found, result: { ...found.result, withinNoise: true } } : found;
  // The last window holds the network's layout and scales still while the date moves.
  const last = useAnalysis(rollingWindow, { date: undefined });
  const title = `the window to ${dateInWords(job.result?.end ?? date)}`;
  return (
    <>
      <SpilloverTableFigure title={`Spillover table of ${title}`} job={job} />
      <SpilloverNetwork
        title={`Network of ${title}`}
        job={job}
        anchor={last.result}
        series={history?.series}
        controls={<Player {...{ history, dates }} busy={job.status === "running"} />}
      />
    </>
  );
}

function tableOn({ series, tables, total, ...history }: TimeVarying, at: number): ShownTable | undefined {
  const [from, to, net] = [history.from, history.to, history.net].map((margin) => [...packedRow(margin, at)]);
  const table = tables && packedRows(tables[at]).map((row) => [...row]);
  return table && { series, table, from, to, net, total: total[at], warnings: [] };
}

/** The mean table, or a picked date's. Every date's table takes much memory, so those are asked for only then. */
export function PickedEstimate({ job, dates }: { job: Job<TimeVarying>; dates: ViewDates }): ReactElement {
  const { date } = dates;
  const withTables = useAnalysis(tvp, date ? { tables: true, twins: 0, placebo: 0 } : null);
  const source = date ? withTables : job;
  const { result } = source;
  const at =
    date && result
      ? Math.max(
          0,
          result.dates.findLastIndex((day) => day <= date),
        )
      : undefined;
  const mean = useMemo(
    () => job.result?.average && { ...job.result.average, series: job.result.series, warnings: [] },
    [job.result],
  );
  const noisy = job.result?.withinNoise;
  const picked = useMemo(() => {
    if (!result || at === undefined) return undefined;
    const table = tableOn(result, at);
    return table && { ...table, withinNoise: noisy?.[at] };
  }, [result, at, noisy]);
  const shown = { ...source, result: picked ?? mean, stale: source.stale || (Boolean(date) && !picked) };
  const when = picked && result && at !== undefined ? dateInWords(result.dates[at]) : undefined;
  const history = picked ? result : job.result;
  const caption = history
    ? timeVaryingCaption(history, when ?? `Mean of ${datesInWords(history.dates[0], history.end)}`)
    : "";
  return (
    <>
      <SpilloverNetwork
        title={when ? `Network on ${when}` : "Mean network"}
        job={shown}
        caption={caption}
        anchor={mean}
        controls={<Player history={job.result} dates={dates} busy={source.status !== "done"} />}
      />
      <SpilloverTableFigure
        title={when ? `Spillover table on ${when}` : "Mean spillover table"}
        job={shown}
        caption={caption}
      />
    </>
  );
}
