import { cumsum } from "d3";
import type { ReactElement } from "react";
import { fixed } from "../../../charts/format";
import { TimeSeries } from "../../../charts/TimeSeries";
import { CAPS } from "../../../engine/analyses/states";
import { ZoomHint } from "../../../shell/controls/ZoomHint";
import { daysOf, usePeriods, type ViewDates } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, datesInWords } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import type { StatesResult } from "./captions";
import { useIndices } from "./use-indices";

function levelsOf({ series, returns }: StatesResult): Float64Array[] {
  return series.map((_, index) => cumsum(returns, (row) => row[index]).map((total) => 100 * Math.exp(total)));
}

export function weightingInWords({ weighting, groups }: StatesResult): string {
  if (groups.every(({ members }) => members.length < 2)) return "one bank each";
  return weighting === "caps" ? "weighted by market cap" : "equally weighted, as there are no caps";
}

export function IndexLevels({ job, dates }: { job: Job<StatesResult>; dates: ViewDates }): ReactElement {
  const indicesOf = useIndices();
  const periods = usePeriods();
  return (
    <Figure
      title="The indices"
      job={job}
      controls={<ZoomHint dates={dates} />}
      caption={(result) => captionOf(datesInWords(result.start, result.end), weightingInWords(result))}
      table={(result) => {
        const levels = levelsOf(result);
        return {
          columns: [{ label: "Date" }, ...indicesOf(result).map(({ label }) => ({ label, format: fixed(2) }))],
          rows: result.returnDates.map((date, row) => [date, ...levels.map((level) => level[row])]),
        };
      }}
      notes={({ settings }) => [
        `An index chains its listed banks' returns. New data revise no past value${settings.splitBy === CAPS ? ", unless they move a bank to another group" : ""}.`,
      ]}
      height={320}
    >
      {(result) => {
        const levels = levelsOf(result);
        const x = daysOf(result.returnDates);
        return (
          <TimeSeries
            label="Each group's index over time"
            yLabel="Index, 100 at the start"
            format={fixed(1)}
            lines={indicesOf(result).map(({ id, label, colour }, index) => ({
              id,
              label,
              colour,
              x,
              y: levels[index],
            }))}
            periods={periods}
            controls={dates.zooming}
          />
        );
      }}
    </Figure>
  );
}
