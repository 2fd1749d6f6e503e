import type { ReactElement } from "react";
import { usePalette } from "../../../charts/colours";
import { dateInWords, fixed, percent, whole } from "../../../charts/format";
import type { Table } from "../../../charts/table";
import { TimeSeries } from "../../../charts/TimeSeries";
import type { BankChange } from "../../../engine/sample/window-history";
import { dayFromIso } from "../../../engine/data/dates";
import { listInWords } from "../../../engine/words";
import { ZoomHint } from "../../../shell/controls/ZoomHint";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { daysOf, usePeriods, type ViewDates } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import { sampleNotes } from "../../../shell/wording";
import { combineJobs } from "../../../study/jobs";
import type { Job } from "../../../study/use-analysis";
import { floorByWindow, rollingCaption, type Rolling } from "./captions";

function changeInWords({ date, joined, left }: BankChange, banks: Banks): string {
  const told = (verb: string, tickers: string[]): string[] =>
    tickers.length > 0 ? [`${verb}: ${listInWords(tickers.map(banks.name), 8)}`] : [];
  return [dateInWords(date), ...told("Joins", joined), ...told("Leaves", left)].join("\n");
}

function asTable(result: Rolling, others: Rolling[]): Table {
  const format = fixed(2);
  const totals = [result, ...others].map(
    ({ dates, total }) => new Map(dates.map((date, window) => [date, total[window]])),
  );
  const floors = [floorByWindow(result, "low"), floorByWindow(result, "high")];
  return {
    columns: [
      { label: "Date" },
      { label: "Banks", format: whole },
      ...[result, ...others].map(({ settings }) => ({ label: `TVC, ${settings.window} days`, format })),
      ...["Floor's 5% point", "Floor's 95% point"].map((label) => ({ label, format })),
    ],
    rows: result.dates.map((date, window) => [
      date,
      result.banks[window],
      ...totals.map((byDate) => byDate.get(date) ?? NaN),
      ...floors.map((floor) => floor[window]),
    ]),
  };
}

/** A longer window has the main one's doubts in milder form, unless the main one has no result to doubt. */
function overlayWarnings({ settings, warnings }: Rolling, main: Rolling): string[] {
  if (settings.window > main.settings.window && main.total.some(Number.isFinite)) return [];
  return warnings.flatMap((warning) =>
    main.warnings.includes(warning) ? [] : `At ${settings.window} days: ${warning}`,
  );
}

interface Props {
  job: Job<Rolling>;
  /** The same with other window lengths. */
  overlays: Job<Rolling>[];
  dates: ViewDates;
}

export function RollingTotal({ job, overlays, dates }: Props): ReactElement {
  const banks = useBanks();
  const periods = usePeriods();
  const palette = usePalette();
  const others = overlays.flatMap(({ result }) => result ?? []);
  const colours = [
    palette.accent,
    palette.categories[2],
    palette.categories[4],
    palette.categories[3],
    palette.categories[5],
  ];
  return (
    <Figure
      title="Rolling total connectedness"
      job={job.status === "done" ? { ...combineJobs([job, ...overlays]), result: job.result, stale: false } : job}
      caption={rollingCaption}
      table={(result) => asTable(result, others)}
      warnings={(result) => [
        ...result.warnings,
        ...others.flatMap((other) => overlayWarnings(other, result)),
        ...overlays.flatMap(({ problem }) => problem?.message ?? []),
      ]}
      notes={(result) => [
        "A window is dated by its last day, and uses the banks that have all its values.",
        ...sampleNotes(result, banks.name),
      ]}
      controls={<ZoomHint dates={dates} click="for that window's table and network" />}
      height={362}
    >
      {(result) =>
        [result, ...others].some(({ total }) => total.some(Number.isFinite)) && (
          <TimeSeries
            label="Total volatility connectedness in rolling windows"
            yLabel="Total volatility connectedness (TVC), %"
            format={percent(1)}
            lines={[result, ...others].map(({ settings, dates: ends, total }, at) => ({
              label: `${settings.window} days`,
              x: daysOf(ends),
              y: total,
              colour: colours[at % colours.length],
              width: at === 0 ? 1.7 : 1.1,
            }))}
            bands={
              result.noiseFloor && [
                {
                  label: `Noise floor at ${result.settings.window} days (90% of draws)`,
                  x: daysOf(result.dates),
                  low: floorByWindow(result, "low"),
                  high: floorByWindow(result, "high"),
                  colour: palette.noise,
                  opacity: 0.45,
                },
              ]
            }
            events={{
              label: "The set of banks changes",
              items: result.changes.map((change) => ({
                day: dayFromIso(change.date),
                text: changeInWords(change, banks),
              })),
            }}
            periods={periods}
            controls={dates.picking}
            height={340}
          />
        )
      }
    </Figure>
  );
}
