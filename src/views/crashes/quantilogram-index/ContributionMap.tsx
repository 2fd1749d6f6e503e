import type { ReactElement } from "react";

import { DateHeatmap } from "../../../charts/DateHeatmap";
import { dateInWords } from "../../../charts/format";
import { Legend } from "../../../charts/Legend";
import { matrixTable } from "../../../charts/table";
import { descendingOrder, quantile } from "../../../engine/numerics/statistics";
import { Select } from "../../../shell/controls/inputs";
import { useBanks } from "../../../shell/use-banks";
import { daysOf, usePeriods, type ViewDates } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import { captionOf } from "../../../shell/wording";
import { useChoiceOption } from "../../../study/store";
import type { Job } from "../../../study/use-analysis";
import { columnMeans } from "./averages";
import { indexCaption, MEASURES, unitOf, type Measure, type RiskIndex } from "./captions";

const TITLE = "The index by bank and quarter";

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
  dates: ViewDates;
  isRanked: boolean;
}

export function ContributionMap({ job, dates, isRanked }: Props): ReactElement {
  const [measure, setMeasure] = useChoiceOption("quantilogram-index.measure", MEASURES);
  const banks = useBanks();
  const periods = usePeriods();
  const isNet = measure === "net";
  return (
    <Figure
      title={TITLE}
      controls={<Select label="Part" options={MEASURES} value={measure} onChange={setMeasure} />}
      job={job}
      caption={(result) => captionOf(MEASURES[measure], indexCaption(result))}
      table={(result) =>
        matrixTable(
          "Window to",
          result.dates,
          result.series.map(banks.name),
          inUnits(result, measure),
          unitOf(result).format,
        )
      }
      notes={() => [`A quarter's cells sum to ${isNet ? "zero" : "the index"}.`]}
      height={400}
    >
      {(result) => {
        const unit = unitOf(result);
        const values = inUnits(result, measure);
        const order = isRanked ? descendingOrder(columnMeans(values)) : banks.orderByGroup(result.series);
        const rows = order.map((bank) => banks.item(result.series[bank]));
        const value = (row: number, window: number): number => values[window][order[row]];
        const describe = (row: number, window: number): string => {
          const part = value(row, window);
          const amount = Number.isNaN(part) ? "no result" : `${measure} ${unit.format(part)} (${unit.name})`;
          return `${rows[row].label}: ${amount} in the window to ${dateInWords(result.dates[window])}`;
        };
        // Transmitted and received share a scale, so that their colours can be compared.
        const limit = unit.factor * colourLimit(isNet ? result.net : [...result.transmitted, ...result.received]);
        return (
          <>
            <DateHeatmap
              label={TITLE}
              days={daysOf(result.dates)}
              scale={isNet ? { kind: "diverging", limit } : { kind: "sequential", max: limit }}
              legend={`${MEASURES[measure]}, ${unit.name}`}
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
