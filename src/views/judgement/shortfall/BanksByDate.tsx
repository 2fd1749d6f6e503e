import type { ReactElement } from "react";
import type { ColourScale } from "../../../charts/colours";
import { DateHeatmap } from "../../../charts/DateHeatmap";
import { dateInWords } from "../../../charts/format";
import { Legend } from "../../../charts/Legend";
import { matrixTable } from "../../../charts/table";
import { packedRows } from "../../../engine/numerics/packed-matrix";
import { quantile } from "../../../engine/numerics/statistics";
import { Select } from "../../../shell/controls/inputs";
import { useBanks } from "../../../shell/use-banks";
import { daysOf, usePeriods, type ViewDates } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import { useChoiceOption } from "../../../study/store";
import type { Job } from "../../../study/use-analysis";
import { trackOf, useCaptions, YARDSTICK_KEYS, YARDSTICKS, type History, type Yardstick } from "./measures";

const MEASURES: Record<Yardstick, string> = {
  mes: "MES",
  deltaCoVaR: "ΔCoVaR",
  srisk: "SRISK",
  tailSimilarity: "Part in the tail-similarity score",
};

/** Leaves the rare spikes beyond the scale, which would otherwise pale everything else. */
function colourScale(cells: Float64Array, key: Yardstick, factor: number): ColourScale {
  const limit = factor * quantile(cells.filter(Number.isFinite).map(Math.abs), 0.99) || 1;
  return key === "tailSimilarity" ? { kind: "diverging", limit } : { kind: "sequential", max: limit };
}

export function BanksByDate({ job, dates }: { job: Job<History>; dates: ViewDates }): ReactElement {
  const banks = useBanks();
  const periods = usePeriods();
  const [chosen, setKey] = useChoiceOption("shortfall.measure", MEASURES);
  const { result: shown } = job;
  const offered = YARDSTICK_KEYS.filter((key) => key === "mes" || !shown || trackOf(shown, key));
  const key = offered.includes(chosen) ? chosen : "mes";
  const options = Object.fromEntries(offered.map((key) => [key, MEASURES[key]])) as typeof MEASURES;
  const { format, unit } = YARDSTICKS[key];
  const inPercent = key === "mes" || key === "deltaCoVaR";
  const factor = inPercent ? 100 : 1;
  return (
    <Figure
      title={`${MEASURES[key]} by bank and date`}
      job={job}
      caption={useCaptions().history}
      table={(result) =>
        matrixTable(
          "Date",
          result.dates,
          result.series.map(banks.name),
          packedRows(trackOf(result, key)?.byBank ?? result.mes),
          format,
        )
      }
      controls={<Select label="Measure" value={key} options={options} onChange={setKey} />}
      height={500}
    >
      {(result) => {
        const track = trackOf(result, key);
        if (!track) return null;
        const { cells, width } = track.byBank;
        const order = banks.orderByGroup(result.series);
        const rows = order.map((bank) => banks.item(result.series[bank]));
        const cell = (row: number, window: number): number => cells[window * width + order[row]];
        return (
          <>
            <DateHeatmap
              label={`${MEASURES[key]} of each bank over time`}
              days={daysOf(result.dates)}
              value={(row, window) => factor * cell(row, window)}
              describe={(row, window) =>
                `${rows[row].label}, ${dateInWords(result.dates[window])}: ${format(cell(row, window))}`
              }
              scale={colourScale(cells, key, factor)}
              legend={
                key === "tailSimilarity"
                  ? MEASURES[key]
                  : `${MEASURES[key]}, ${unit.toLowerCase()}${inPercent ? ", %" : ""}`
              }
              controls={dates.zooming}
              {...{ rows, periods }}
            />
            <Legend entries={banks.groupLegend(result.series)} />
          </>
        );
      }}
    </Figure>
  );
}
