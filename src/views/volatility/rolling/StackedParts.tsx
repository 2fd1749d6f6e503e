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
import { TOTAL_AXIS } from "../connectedness/captions";
import { isRolling, rollingCaption, type History, type Rolling } from "./captions";

type Part = Pick<Rolling, "total" | "net" | "to" | "from"> & { name: string };

/** The frequency bands or R²'s two parts, shortest first. */
export function partsOf(history: History | undefined): Part[] {
  if (!history || !isRolling(history)) return [];
  const { bands = [], contemporaneous, lagged } = history;
  return contemporaneous && lagged
    ? [
        { ...contemporaneous, name: "Same day" },
        { ...lagged, name: "Days before" },
      ]
    : bands.map((band, at) => ({ ...band, name: bandName(bands, at) }));
}

function floorNote(result: Rolling): string[] {
  const parts = partsOf(result);
  const floors = (result.noiseFloorByBand ?? result.noiseFloorByPart)?.map(
    ({ mean }, at) => `${percent(1)(mean)} (${parts[at].name.toLowerCase()})`,
  );
  return floors ? [`Unrelated banks would give ${listInWords(floors)}.`] : [];
}

export function StackedParts({ job, dates }: { job: Job<Rolling>; dates: ViewDates }): ReactElement | null {
  const palette = usePalette();
  const periods = usePeriods();
  if (!job.result || partsOf(job.result).length === 0) return null;
  // The slowest part is at the bottom, where its changes can be read against the axis.
  const layersOf = (result: Rolling): Band[] => {
    const parts = partsOf(result);
    const heightFrom = (first: number): number[] =>
      result.dates.map((_, window) => sum(parts.slice(first).map(({ total }) => total[window])));
    return parts.map(({ name }, at) => ({
      label: name,
      x: daysOf(result.dates),
      low: heightFrom(at + 1),
      high: heightFrom(at),
      colour: result.bands ? bandColour(result.bands, at, palette) : palette.sequential(at === 0 ? 0.35 : 0.85),
      opacity: 0.9,
    }));
  };
  return (
    <Figure
      title={job.result.bands ? "Rolling connectedness by frequency" : "Rolling connectedness, same day and lagged"}
      job={job}
      caption={rollingCaption}
      table={(result) => {
        const parts = [...partsOf(result), { name: "TVC, %", total: result.total }];
        return {
          columns: [{ label: "Date" }, ...parts.map(({ name }) => ({ label: name, format: fixed(2) }))],
          rows: result.dates.map((date, window) => [date, ...parts.map(({ total }) => total[window])]),
        };
      }}
      notes={(result) => ["The layers add up to the total.", ...floorNote(result)]}
      height={322}
    >
      {(result) => (
        <TimeSeries
          label="Total connectedness in rolling windows, stacked by its parts"
          yLabel={TOTAL_AXIS}
          format={percent(1)}
          bands={layersOf(result)}
          periods={periods}
          controls={dates.picking}
        />
      )}
    </Figure>
  );
}
