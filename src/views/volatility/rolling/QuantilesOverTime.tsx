import type { ReactElement } from "react";
import { DateHeatmap } from "../../../charts/DateHeatmap";
import { dateInWords, fixed, percent } from "../../../charts/format";
import { extentOf } from "../../../charts/marks";
import { rolling, rollingDates } from "../../../engine/analyses/spillovers";
import { Select } from "../../../shell/controls/inputs";
import { daysOf, usePeriods, type ViewDates } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import { combineJobs } from "../../../study/jobs";
import { useChoiceOption } from "../../../study/store";
import { useAnalyses, useAnalysis, useSettings } from "../../../study/use-analysis";
import { useQuantileList } from "../connectedness/use-quantile-list";
import { floorByWindow, rollingCaption, type Rolling } from "./captions";

const QUANTILES = [0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95];
const MOST_QUANTILES = 19;
/** Quantile regressions are slow, and a heatmap needs no more. */
const MOST = { windows: 80, floorDraws: 20 };
const MEASURES = { total: "Total", excess: "Total less the noise floor" };

const nameOf = ({ settings }: Rolling): string => `Quantile ${settings.quantile}`;

export function QuantilesOverTime({ dates }: { dates: ViewDates }): ReactElement {
  const periods = usePeriods();
  const [quantiles, control] = useQuantileList("rolling.quantiles", QUANTILES, MOST_QUANTILES);
  const [chosen, setMeasure] = useChoiceOption("rolling.quantileMeasure", MEASURES);
  const { step, placebo, asymmetry, transform = asymmetry ? "return" : undefined } = useSettings(rolling);
  const measure = placebo > 0 ? chosen : "total";
  const ends = useAnalysis(rollingDates, { step: 1, placebo: 0, periods: undefined });
  const common = ends.status === "done" && {
    ...{ transform, asymmetry: false, twins: 0, periods: undefined, bands: undefined },
    step: Math.max(step, Math.ceil((ends.result?.dates.length ?? 0) / MOST.windows)),
    placebo: Math.min(placebo, MOST.floorDraws),
  };
  const jobs = useAnalyses(rolling, common ? quantiles.map((quantile) => ({ ...common, quantile })) : [], {
    asOne: true,
  });
  const fresh = jobs.filter(({ stale }) => !stale).flatMap(({ result }) => result ?? []);
  // While no new row has come the old map stays, dimmed. Old and new rows would not share their dates.
  const results = fresh.length > 0 ? fresh : jobs.flatMap(({ result }) => result ?? []);
  return (
    <Figure
      title="Connectedness by quantile and date"
      job={{ ...combineJobs([ends, ...jobs]), result: results.length > 0 ? results : undefined }}
      caption={([first]) => rollingCaption(first).replace(/regression at [\d.]+/, "regression")}
      notes={() => ["In the tails even unrelated banks score high, so a dark row there is no sign of contagion."]}
      table={(all) => {
        const columns = all.flatMap((result) => [
          { label: nameOf(result), values: result.total },
          { label: `Floor at ${result.settings.quantile}`, values: floorByWindow(result, "mean") },
        ]);
        return {
          columns: [{ label: "Date" }, ...columns.map(({ label }) => ({ label, format: fixed(2) }))],
          rows: all[0].dates.map((date, window) => [date, ...columns.map(({ values }) => values[window])]),
        };
      }}
      controls={
        <>
          {control}
          {placebo > 0 && <Select label="Colour" value={measure} options={MEASURES} onChange={setMeasure} />}
        </>
      }
      height={180}
    >
      {(all) => {
        const rows = all.toReversed();
        const floors = rows.map((result) => floorByWindow(result, "mean"));
        const cells = rows.map(({ total }, row) =>
          measure === "total" ? total : total.map((value, window) => value - floors[row][window]),
        );
        const [min, max] = extentOf(cells);
        return (
          <DateHeatmap
            label="Total connectedness at each quantile in each window"
            rows={rows.map((result) => ({ id: nameOf(result), label: nameOf(result) }))}
            days={daysOf(rows[0].dates)}
            value={(row, window) => cells[row][window]}
            scale={{ kind: "sequential", min, max }}
            legend={measure === "total" ? "Total connectedness (TVC), %" : "Above the noise floor, points"}
            describe={(row, window) =>
              `${nameOf(rows[row])}, window to ${dateInWords(rows[row].dates[window])}: ${percent(1)(rows[row].total[window])}` +
              (Number.isNaN(floors[row][window])
                ? ""
                : `, where unrelated banks give ${percent(1)(floors[row][window])}`)
            }
            periods={periods}
            controls={dates.picking}
          />
        );
      }}
    </Figure>
  );
}
