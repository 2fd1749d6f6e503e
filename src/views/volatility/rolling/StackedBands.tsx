import type { ReactElement } from "react";
import { usePalette } from "../../../charts/colours";
import { fixed, percent } from "../../../charts/format";
import type { Band } from "../../../charts/marks";
import { TimeSeries } from "../../../charts/TimeSeries";
import { sum } from "../../../engine/numerics/statistics";
import { listInWords } from "../../../engine/words";
import { daysOf, usePeriods, type ViewDates } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { bandColour, bandName } from "../connectedness/bands";
import { rollingCaption, type Rolling } from "./captions";

function floorNote({ bands = [], noiseFloorByBand }: Rolling): string[] {
  if (!noiseFloorByBand) return [];
  const floors = noiseFloorByBand.map(({ mean }, at) => `${percent(1)(mean)} (${bandName(bands, at).toLowerCase()})`);
  return [`Unrelated banks would give ${listInWords(floors)}.`];
}

export function StackedBands({ job, dates }: { job: Job<Rolling>; dates: ViewDates }): ReactElement {
  const palette = usePalette();
  const periods = usePeriods();
  // The longest band is at the bottom, where its slow changes can be read against the axis.
  const layersOf = ({ bands = [], dates: ends }: Rolling): Band[] => {
    const heightFrom = (first: number): number[] =>
      ends.map((_, window) => sum(bands.slice(first).map(({ total }) => total[window])));
    return bands.map((_, at) => ({
      label: bandName(bands, at),
      x: daysOf(ends),
      low: heightFrom(at + 1),
      high: heightFrom(at),
      colour: bandColour(bands, at, palette),
      opacity: 0.9,
    }));
  };
  return (
    <Figure
      title="Rolling connectedness by frequency"
      job={job.result?.bands ? job : { ...job, result: undefined }}
      caption={rollingCaption}
      table={({ bands = [], dates: ends, total }) => ({
        columns: [
          { label: "Date" },
          ...[...bands.map((_, at) => bandName(bands, at)), "TVC, %"].map((label) => ({ label, format: fixed(2) })),
        ],
        rows: ends.map((date, window) => [date, ...bands.map((band) => band.total[window]), total[window]]),
      })}
      notes={(result) => [
        "The layers add up to the TVC. A thicker long band means that shocks linger.",
        ...floorNote(result),
      ]}
      height={322}
    >
      {(result) => (
        <TimeSeries
          label="Total connectedness in rolling windows, stacked by frequency band"
          yLabel="Total volatility connectedness (TVC), %"
          format={percent(1)}
          bands={layersOf(result)}
          periods={periods}
          controls={dates.picking}
        />
      )}
    </Figure>
  );
}
