import type { ReactElement } from "react";
import { usePalette } from "../../../charts/colours";
import { fixed, percent } from "../../../charts/format";
import { TimeSeries } from "../../../charts/TimeSeries";
import { quantile } from "../../../engine/numerics/statistics";
import { daysOf, usePeriods } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { floorByWindow, rollingCaption, type Rolling } from "../../volatility/rolling/captions";
import { ViewLink } from "./ViewLink";

export function Level({ job }: { job: Job<Rolling> }): ReactElement {
  const periods = usePeriods();
  const palette = usePalette();
  return (
    <Figure
      title="Connectedness against its history"
      job={job}
      caption={rollingCaption}
      table={(result) => {
        const columns = [result.total, floorByWindow(result, "mean")];
        return {
          columns: [{ label: "Date" }, ...["TVC", "Noise floor"].map((label) => ({ label, format: fixed(2) }))],
          rows: result.dates.map((date, window) => [date, ...columns.map((values) => values[window])]),
        };
      }}
      warnings={({ warnings }) => warnings}
      controls={<ViewLink view="rolling">Explore it over time</ViewLink>}
      height={262}
    >
      {(result) => {
        const x = daysOf(result.dates);
        const median = quantile(result.total.filter(Number.isFinite), 0.5);
        if (Number.isNaN(median)) return null;
        const floor = { x, low: floorByWindow(result, "low"), high: floorByWindow(result, "high") };
        return (
          <TimeSeries
            label="Total connectedness in rolling windows, with its median and the noise floor"
            yLabel="Share of a bank's variance that comes from other banks, %"
            format={percent(1)}
            lines={[{ label: "Connectedness", x, y: result.total, colour: palette.accent, width: 1.7 }]}
            bands={
              result.noiseFloor && [
                { label: "Unrelated banks (90% of draws)", ...floor, colour: palette.noise, opacity: 0.45 },
              ]
            }
            rules={[{ value: median, label: `Median, ${percent(1)(median)}` }]}
            periods={periods}
            height={240}
          />
        );
      }}
    </Figure>
  );
}
