import type { ReactElement } from "react";
import { categoryColour, usePalette } from "../../../charts/colours";
import { fixed, percent } from "../../../charts/format";
import { TimeSeries } from "../../../charts/TimeSeries";
import { rolling } from "../../../engine/analyses/spillovers";
import { daysOf, usePeriods, type ViewDates } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import { combineJobs } from "../../../study/jobs";
import { useAnalyses } from "../../../study/use-analysis";
import { useQuantileList } from "../connectedness/use-quantile-list";
import { floorByWindow, rollingCaption, type Rolling } from "./captions";

const QUANTILES = [0.05, 0.5, 0.95];
const MOST_QUANTILES = 5;

const nameOf = ({ settings }: Rolling): string => `Quantile ${settings.quantile}`;

export function QuantilesOverTime({ dates }: { dates: ViewDates }): ReactElement {
  const palette = usePalette();
  const periods = usePeriods();
  const [quantiles, control] = useQuantileList("rolling.quantiles", QUANTILES, MOST_QUANTILES);
  // Nothing else is overridden, so the study's own quantile shares its run with the main figure.
  const jobs = useAnalyses(
    rolling,
    quantiles.map((quantile) => ({ quantile })),
    { asOne: true },
  );
  const results = jobs.flatMap(({ result }) => (result?.settings.estimator === "quantile" ? result : []));
  return (
    <Figure
      title="Rolling connectedness across quantiles"
      job={{ ...combineJobs(jobs), result: results.length > 0 ? results : undefined }}
      caption={([first]) => rollingCaption(first).replace(/regression at [\d.]+/, "regression")}
      notes={() => [
        "Dashed lines are the quantiles' noise floors. In the tails the floor is very high, so read the gap above it.",
      ]}
      table={(all) => {
        const byDate = all.flatMap((result) =>
          [result.total, floorByWindow(result, "mean")].map(
            (values) => new Map(result.dates.map((date, window) => [date, values[window]])),
          ),
        );
        return {
          columns: [
            { label: "Date" },
            ...all
              .flatMap((result) => [nameOf(result), `Floor at ${result.settings.quantile}`])
              .map((label) => ({ label, format: fixed(2) })),
          ],
          rows: all[0].dates.map((date) => [date, ...byDate.map((values) => values.get(date) ?? NaN)]),
        };
      }}
      controls={control}
      height={322}
    >
      {(all) => (
        <TimeSeries
          label="Total connectedness in rolling windows at several quantiles"
          yLabel="Total volatility connectedness (TVC), %"
          format={percent(1)}
          lines={all.flatMap((result, at) => {
            const line = { x: daysOf(result.dates), colour: categoryColour(at, palette) };
            return [
              { ...line, label: nameOf(result), y: result.total },
              { ...line, label: "", y: floorByWindow(result, "mean"), dashed: true, width: 1 },
            ];
          })}
          periods={periods}
          controls={dates.picking}
        />
      )}
    </Figure>
  );
}
