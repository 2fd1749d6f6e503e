import type { ReactElement } from "react";
import { usePalette } from "../../../charts/colours";
import { fixed, percent, signed } from "../../../charts/format";
import { TimeSeries } from "../../../charts/TimeSeries";
import { daysOf, usePeriods, type ViewDates } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { TOTAL_AXIS } from "../connectedness/captions";
import { historyCaption, type History } from "./captions";

export function GainsAndLosses({ job, dates }: { job: Job<History>; dates: ViewDates }): ReactElement {
  const palette = usePalette();
  const periods = usePeriods();
  return (
    <Figure
      title="Good against bad days"
      job={job.result?.asymmetry ? job : { ...job, result: undefined }}
      caption={historyCaption}
      table={({ dates: days, positive, negative, asymmetry = [] }) => ({
        columns: [
          { label: "Date" },
          ...["Gains alone, %", "Losses alone, %"].map((label) => ({ label, format: fixed(2) })),
          { label: "Gains less losses", format: signed(2) },
        ],
        rows: days.map((date, at) => [date, positive?.total[at] ?? NaN, negative?.total[at] ?? NaN, asymmetry[at]]),
      })}
      notes={() => ["A description, not a test: a market that falls more sharply than it rises parts the lines too."]}
      height={322}
    >
      {({ dates: days, positive, negative }) => (
        <TimeSeries
          label="Total connectedness of gains alone and of losses alone"
          yLabel={TOTAL_AXIS}
          format={percent(1)}
          lines={[
            { label: "Losses alone", x: daysOf(days), y: negative?.total ?? [], colour: palette.warm },
            { label: "Gains alone", x: daysOf(days), y: positive?.total ?? [], colour: palette.cool },
          ]}
          periods={periods}
          controls={dates.picking}
        />
      )}
    </Figure>
  );
}
