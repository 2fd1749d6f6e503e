import type { ReactElement } from "react";
import { DateHeatmap } from "../../../charts/DateHeatmap";
import { dateInWords, fixed } from "../../../charts/format";
import { Legend } from "../../../charts/Legend";
import { matrixTable } from "../../../charts/table";
import { packedRows } from "../../../engine/numerics/packed-matrix";
import { quantile } from "../../../engine/numerics/statistics";
import { useBanks } from "../../../shell/use-banks";
import { daysOf, usePeriods, type ViewDates } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { historyCaption, type History } from "./captions";

const CELLS_SAMPLED = 3000;

/** Leaves the rare spikes beyond the scale, which would otherwise pale everything else. */
function colourLimit({ net: { cells } }: History): number {
  const stride = Math.max(1, cells.length / CELLS_SAMPLED);
  const sampled = Float64Array.from({ length: cells.length / stride }, (_, at) =>
    Math.abs(cells[Math.floor(at * stride)]),
  );
  return quantile(sampled.filter(Number.isFinite), 0.98) || 1;
}

export function NetByDate({ job, dates }: { job: Job<History>; dates: ViewDates }): ReactElement {
  const banks = useBanks();
  const periods = usePeriods();
  return (
    <Figure
      title="Net spillover by bank and date"
      job={job}
      caption={historyCaption}
      table={(result) =>
        matrixTable("Date", result.dates, result.series.map(banks.name), packedRows(result.net), fixed(2))
      }
      notes={({ withinNoise }) => [
        "A description, not a test: a bank that only follows the market closely is red too.",
        ...(withinNoise?.includes(true) ? ["Dates whose total unrelated banks could give are left out."] : []),
      ]}
      height={500}
    >
      {(result) => {
        const order = banks.orderByGroup(result.series);
        const rows = order.map((bank) => banks.item(result.series[bank]));
        const value = (row: number, window: number): number =>
          result.withinNoise?.[window] ? NaN : result.net.cells[window * result.net.width + order[row]];
        const describe = (row: number, window: number): string => {
          if (result.withinNoise?.[window])
            return `On ${dateInWords(result.dates[window])} the total cannot be told from noise`;
          const net = value(row, window);
          const role = Number.isNaN(net)
            ? "has no result"
            : `${net > 0 ? "sends" : "receives"} a net ${fixed(1)(Math.abs(net))} points`;
          return `${rows[row].label} ${role} on ${dateInWords(result.dates[window])}`;
        };
        return (
          <>
            <DateHeatmap
              label="Net spillover of each bank at each date"
              days={daysOf(result.dates)}
              scale={{ kind: "diverging", limit: colourLimit(result) }}
              legend="Net spillover, percentage points. Red: transmitter"
              controls={dates.picking}
              {...{ rows, value, describe, periods }}
            />
            <Legend entries={banks.groupLegend(result.series)} />
          </>
        );
      }}
    </Figure>
  );
}
