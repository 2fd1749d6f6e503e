import type { ReactElement } from "react";
import { Panel, Panels } from "../../../charts/Canvas";
import { usePalette } from "../../../charts/colours";
import { whole } from "../../../charts/format";
import { Legend, type LegendEntry } from "../../../charts/Legend";
import type { Marks } from "../../../charts/marks";
import type { Table } from "../../../charts/table";
import { TimeSeries } from "../../../charts/TimeSeries";
import type { TwinBands } from "../../../engine/inference/twin-ranges";
import { packedColumn } from "../../../engine/numerics/packed-matrix";
import { PickBank } from "../../../shell/controls/PickBank";
import { ZoomHint } from "../../../shell/controls/ZoomHint";
import { useBanks } from "../../../shell/use-banks";
import { daysOf, usePeriods, type ViewDates } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import { useStudy } from "../../../study/store";
import type { Job } from "../../../study/use-analysis";
import { isDynamic, trackOf, useCaptions, YARDSTICK_KEYS, YARDSTICKS, type History, type Yardstick } from "./measures";
import { useSriskNeeds } from "./use-srisk-needs";

function asTable(result: History): Table {
  const tracks = YARDSTICK_KEYS.flatMap((key) => {
    const total = trackOf(result, key)?.total;
    if (!total) return [];
    const { total: label, format } = YARDSTICKS[key];
    const twins = twinsOf(result, key);
    const alone = new Map(twins?.dates.map((date, at) => [date, twins.mean[at]]));
    const ofTwins = {
      label: `${label}, market alone`,
      format,
      values: result.dates.map((date) => alone.get(date) ?? NaN),
    };
    return [{ label, format, values: total }, ...(twins ? [ofTwins] : [])];
  });
  const columns = [...(isDynamic(result) ? [] : [{ label: "Banks", format: whole, values: result.banks }]), ...tracks];
  return {
    columns: [{ label: "Date" }, ...columns],
    rows: result.dates.map((date, row) => [date, ...columns.map(({ values }) => values[row])]),
  };
}

function twinsOf(result: History, key: Yardstick): (TwinBands & { dates: string[] }) | undefined {
  if (key === "srisk") return undefined;
  if (!isDynamic(result)) return result.marketTwin && { ...result.marketTwin[key], dates: result.marketTwin.dates };
  return key === "tailSimilarity" ? undefined : result.marketTwin && { ...result.marketTwin[key], dates: result.dates };
}

export function TotalsOverTime({ job, dates }: { job: Job<History>; dates: ViewDates }): ReactElement {
  const banks = useBanks();
  const periods = usePeriods();
  const palette = usePalette();
  const needs = useSriskNeeds();
  const picked = useStudy((study) => study.choices.picked) ?? "";
  const twinShade = { colour: palette.noise, opacity: 0.7 };

  const marksOf = (result: History, key: Yardstick): Marks | undefined => {
    const track = trackOf(result, key);
    if (!track) return undefined;
    const x = daysOf(result.dates);
    const bank = result.series.indexOf(picked);
    const width = isDynamic(result) ? 0.9 : undefined;
    const own =
      bank < 0 ? [] : [{ label: banks.name(picked), y: packedColumn(track.byBank, bank), colour: palette.warm }];
    const lines = [...own, { label: YARDSTICKS[key].total, y: track.total, colour: palette.accent }];
    const twins = twinsOf(result, key);
    const floor = isDynamic(result) || key === "srisk" ? undefined : result.noiseFloor?.[key];
    const unrelated = floor && {
      label: "Unrelated banks",
      y: x.map(() => floor.mean),
      colour: palette.ink,
      width: 1,
      dashed: true,
    };
    return {
      lines: [...lines, ...(unrelated ? [unrelated] : [])].map((line) => ({ x, width, ...line })),
      bands: twins && [
        { label: "The market alone", x: daysOf(twins.dates), low: twins.low, high: twins.high, ...twinShade },
      ],
    };
  };
  const legendOf = (result: History): LegendEntry[] => {
    const entries: [unknown, LegendEntry][] = [
      [true, { label: "All banks", colour: palette.accent, mark: "line" }],
      [result.series.includes(picked), { label: banks.name(picked), colour: palette.warm, mark: "line" }],
      [result.marketTwin, { label: "The market alone (90% of twins)", colour: palette.noise, mark: "band" }],
      [!isDynamic(result) && result.noiseFloor, { label: "Unrelated banks", colour: palette.ink, mark: "dashed" }],
    ];
    return entries.flatMap(([isDrawn, entry]) => (isDrawn ? [entry] : []));
  };
  return (
    <Figure<History>
      title="The yardsticks over time"
      job={job}
      caption={useCaptions().history}
      table={asTable}
      warnings={needs.otherWarnings}
      notes={(result) =>
        isDynamic(result)
          ? ["Each date's figure comes from the returns before it."]
          : [
              "A window is dated by its last day, and a failed bank leaves it. New data revise only the band and the dashed line.",
            ]
      }
      controls={
        <>
          <PickBank label="Add a bank's line" />
          <ZoomHint dates={dates} />
        </>
      }
      height={480}
    >
      {(result) => (
        <>
          <Panels minWidth={380}>
            {YARDSTICK_KEYS.map((key) => {
              const { total, unit, format, tickFormat } = YARDSTICKS[key];
              const marks = marksOf(result, key);
              return (
                marks && (
                  <Panel key={key} title={total}>
                    <TimeSeries
                      label={`${total} over time`}
                      yLabel={unit}
                      {...marks}
                      controls={dates.zooming}
                      height={200}
                      compact
                      {...{ format, tickFormat, periods }}
                    />
                  </Panel>
                )
              );
            })}
          </Panels>
          <Legend entries={legendOf(result)} />
        </>
      )}
    </Figure>
  );
}
