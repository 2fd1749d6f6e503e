import type { ReactElement } from "react";
import { Panel, Panels } from "../../../charts/Canvas";
import { usePalette } from "../../../charts/colours";
import type { DateControls } from "../../../charts/DateCursor";
import { whole } from "../../../charts/format";
import { Legend, type LegendEntry } from "../../../charts/Legend";
import { extentOf, valuesOfMarks, type Band, type Line, type Marks } from "../../../charts/marks";
import type { Table } from "../../../charts/table";
import { TimeSeries } from "../../../charts/TimeSeries";
import { packedColumn } from "../../../engine/numerics/packed-matrix";
import { PickBank } from "../../../shell/controls/PickBank";
import { ZoomHint } from "../../../shell/controls/ZoomHint";
import { useBanks } from "../../../shell/use-banks";
import { daysOf, usePeriods, type ViewDates } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import { forThePage } from "../../../shell/wording";
import { useStudy } from "../../../study/store";
import type { Job } from "../../../study/use-analysis";
import { useCaptions, YARDSTICK_KEYS, YARDSTICKS, type RollingShortfall, type Yardstick } from "./measures";
import { useSriskNeeds } from "./use-srisk-needs";

function asTable({ dates, banks, total }: RollingShortfall): Table {
  return {
    columns: [
      { label: "Date" },
      { label: "Banks", format: whole },
      ...YARDSTICK_KEYS.map((key) => ({ label: YARDSTICKS[key].total, format: YARDSTICKS[key].format })),
    ],
    rows: dates.map((date, window) => [date, banks[window], ...YARDSTICK_KEYS.map((key) => total[key][window])]),
  };
}

/** A rounded axis would spend a whole step below zero on the sliver of the noise floor. */
function snugDomain(marks: Marks, { zoom }: DateControls): [number, number] {
  const [low, high] = extentOf(valuesOfMarks(marks, zoom ?? [-Infinity, Infinity]));
  return [low, high + 0.06 * (high - low)];
}

export function TotalsOverTime({ job, dates }: { job: Job<RollingShortfall>; dates: ViewDates }): ReactElement {
  const banks = useBanks();
  const periods = usePeriods();
  const palette = usePalette();
  const needs = useSriskNeeds();
  const picked = useStudy((study) => study.choices.picked) ?? "";

  const linesOf = (result: RollingShortfall, key: Yardstick): Line[] => {
    const x = daysOf(result.dates);
    const bank = result.series.indexOf(picked);
    const system = { label: YARDSTICKS[key].total, x, y: result.total[key], colour: palette.accent };
    if (bank < 0) return [system];
    return [{ label: banks.name(picked), x, y: packedColumn(result[key], bank), colour: palette.warm }, system];
  };
  const bandsOf = ({ noiseFloor, dates: ends }: RollingShortfall, key: Yardstick): Band[] => {
    if (!noiseFloor || key === "srisk") return [];
    const { low, high } = noiseFloor[key];
    const level = { low: ends.map(() => low), high: ends.map(() => high) };
    return [{ label: "Unrelated banks", x: daysOf(ends), ...level, colour: palette.noise, opacity: 0.45 }];
  };
  const legendOf = ({ series, noiseFloor }: RollingShortfall): LegendEntry[] => [
    { label: "All banks", colour: palette.accent, mark: "line" },
    ...(series.includes(picked) ? [{ label: banks.name(picked), colour: palette.warm, mark: "line" } as const] : []),
    ...(noiseFloor ? [{ label: "Unrelated banks (90% of draws)", colour: palette.noise, mark: "band" } as const] : []),
  ];
  return (
    <Figure<RollingShortfall>
      title="The yardsticks over time"
      job={job}
      caption={useCaptions().rolling}
      table={asTable}
      warnings={needs.otherWarnings}
      notes={() => [
        "A window is dated by its last day, and uses the banks that have all its values, so a failed bank leaves the totals.",
        "The tail-similarity score jumps when a break between its classes moves.",
      ]}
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
              if (key === "srisk" && needs.message)
                return <Panel key={key} title={total} note={forThePage(needs.message)} />;
              const marks = { lines: linesOf(result, key), bands: bandsOf(result, key), rules: [{ value: 0 }] };
              return (
                <Panel key={key} title={total}>
                  <TimeSeries
                    label={`${total} in rolling windows`}
                    yLabel={unit}
                    yDomain={snugDomain(marks, dates.zooming)}
                    {...marks}
                    controls={dates.zooming}
                    height={200}
                    compact
                    {...{ format, tickFormat, periods }}
                  />
                </Panel>
              );
            })}
          </Panels>
          <Legend entries={legendOf(result)} />
        </>
      )}
    </Figure>
  );
}
