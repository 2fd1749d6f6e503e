import { useMemo, type ReactElement } from "react";
import { usePalette } from "../../../charts/colours";
import { DateHeatmap } from "../../../charts/DateHeatmap";
import { dateInWords, whole } from "../../../charts/format";
import { Legend } from "../../../charts/Legend";
import { isoFromDay } from "../../../engine/data/dates";
import { selectSeries } from "../../../engine/data/panel";
import { counted } from "../../../engine/words";
import { useBanks } from "../../../shell/use-banks";
import { useData } from "../../../shell/use-data";
import { usePeriods, type ViewDates } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, datesInWords } from "../../../shell/wording";
import { finishedJob } from "../../../study/jobs";

/** Where on the sequential scale a day with a value is drawn. */
const PRESENT = 0.5;

export function Coverage({ dates }: { dates: ViewDates }): ReactElement {
  const data = useData();
  const banks = useBanks();
  const periods = usePeriods();
  const palette = usePalette();
  const panel = useMemo(() => selectSeries(data.panel, banks.chosen), [data, banks]);
  const isValue = (value: number): boolean => (data.values === "prices" ? value > 0 : !Number.isNaN(value));
  const dateAt = (row: number): string => (row < 0 ? "" : isoFromDay(panel.dates[row]));
  return (
    <Figure
      title="Coverage"
      job={finishedJob(panel)}
      caption={() =>
        captionOf(datesInWords(dateAt(0), dateAt(panel.dates.length - 1)), counted(panel.dates.length, "date"))
      }
      table={() => ({
        columns: [
          { label: "Bank" },
          { label: "First" },
          { label: "Last" },
          { label: "Values", format: whole },
          { label: "Missing between", format: whole },
        ],
        ids: panel.names,
        rows: panel.columns.map((column, bank) => {
          const [first, last, count] = [
            column.findIndex(isValue),
            column.findLastIndex(isValue),
            column.filter(isValue).length,
          ];
          return [
            banks.name(panel.names[bank]),
            dateAt(first),
            dateAt(last),
            count,
            count > 0 ? last - first + 1 - count : 0,
          ];
        }),
      })}
    >
      {() =>
        panel.names.length > 0 && (
          <>
            <DateHeatmap
              label="The dates on which each bank has a value"
              rows={panel.names.map(banks.item)}
              days={panel.dates}
              value={(bank, row) => (isValue(panel.columns[bank][row]) ? PRESENT : NaN)}
              scale={{ kind: "sequential", max: 1 }}
              describe={(bank, row) =>
                `${banks.name(panel.names[bank])} has ${isValue(panel.columns[bank][row]) ? "a" : "no"} value on ${dateInWords(dateAt(row))}`
              }
              periods={periods}
              controls={dates.zooming}
            />
            <Legend
              entries={[
                { label: "Has a value (dotted: none)", colour: palette.sequential(PRESENT) },
                ...banks.groupLegend(panel.names),
              ]}
            />
          </>
        )
      }
    </Figure>
  );
}
