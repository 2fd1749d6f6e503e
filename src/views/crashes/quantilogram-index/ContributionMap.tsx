import type { ReactElement } from "react";

import { DateHeatmap } from "../../../charts/DateHeatmap";
import { dateInWords } from "../../../charts/format";
import { Legend } from "../../../charts/Legend";
import { matrixTable } from "../../../charts/table";
import { descendingOrder, quantile } from "../../../engine/numerics/statistics";
import { useBanks } from "../../../shell/use-banks";
import { daysOf, usePeriods, type ViewDates } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { columnMeans } from "./averages";
import { indexCaption, MEASURES, unitOf, type Measure, type RiskIndex } from "./captions";

const TITLES = {
  transmitted: "Risk transmitted, by bank and quarter",
  received: "Risk received, by bank and quarter",
  net: "Net risk, by bank and quarter",
};

function inUnits(result: RiskIndex, measure: Measure): number[][] {
  const { factor } = unitOf(result);
  return result[measure].map((row) => row.map((part) => factor * part));
}

/** Leaves the rare spikes beyond the scale, which would otherwise pale everything else. */
function colourLimit(rows: number[][]): number {
  const sizes = rows
    .flat()
    .map(Math.abs)
    .filter((size) => size > 0);
  return quantile(sizes, 0.99) || 1;
}

interface Props {
  job: Job<RiskIndex>;
  measure: Measure;
  dates: ViewDates;
}

export function ContributionMap({ job, measure, dates }: Props): ReactElement {
  const banks = useBanks();
  const periods = usePeriods();
  const isNet = measure === "net";
  return (
    <Figure
      title={TITLES[measure]}
      job={job}
      caption={indexCaption}
      table={(result) =>
        matrixTable(
          "Window to",
          result.dates,
          result.series.map(banks.name),
          inUnits(result, measure),
          unitOf(result).format,
        )
      }
      notes={() => [
        `Banks are ordered by their mean, and the largest 1% of values lie beyond the scale. A quarter's cells sum to ${isNet ? "zero" : "the index"}.`,
      ]}
      height={400}
    >
      {(result) => {
        const unit = unitOf(result);
        const values = inUnits(result, measure);
        const order = descendingOrder(columnMeans(values));
        const rows = order.map((bank) => banks.item(result.series[bank]));
        const value = (row: number, window: number): number => values[window][order[row]];
        const describe = (row: number, window: number): string => {
          const part = value(row, window);
          const verb = measure === "received" || (isNet && part < 0) ? "receives" : "transmits";
          const amount = isNet ? `a net ${unit.format(Math.abs(part))}` : unit.format(part);
          const role = Number.isNaN(part) ? "has no result in" : `${verb} ${amount} (${unit.name}) in`;
          return `${rows[row].label} ${role} the window to ${dateInWords(result.dates[window])}`;
        };
        // Transmitted and received share a scale, so that their colours can be compared.
        const limit = unit.factor * colourLimit(isNet ? result.net : [...result.transmitted, ...result.received]);
        return (
          <>
            <DateHeatmap
              label={TITLES[measure]}
              days={daysOf(result.dates)}
              scale={isNet ? { kind: "diverging", limit } : { kind: "sequential", max: limit }}
              legend={`${MEASURES[measure]}, ${unit.name}${isNet ? ". Red: transmitter" : ""}`}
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
