import type { ReactElement } from "react";
import { usePalette } from "../../../charts/colours";
import { fixed } from "../../../charts/format";
import { Heatmap } from "../../../charts/Heatmap";
import { matrixTable } from "../../../charts/table";
import { TimeSeries } from "../../../charts/TimeSeries";
import { useBanks } from "../../../shell/use-banks";
import { daysOf, usePeriods, type ViewDates } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { historiesOf, MEASURE_ORDER, MEASURES, measuresCaption, standardiser, type Comovement } from "./measures";

function standardisedMeasures(result: Comovement): { label: string; y: number[] }[] {
  return MEASURE_ORDER.map((key) => ({ label: MEASURES[key].title, y: standardiser(result[key])(result[key]) }));
}

export function MeasuresTogether({ job, dates }: { job: Job<Comovement>; dates: ViewDates }): ReactElement {
  const banks = useBanks();
  const periods = usePeriods();
  const { accent, warm, noise } = usePalette();
  return (
    <Figure
      title="The three measures on one scale"
      job={job}
      caption={(result) => measuresCaption(result, banks, [result])}
      table={(result) => {
        const curves = standardisedMeasures(result);
        return {
          columns: [{ label: "Date" }, ...curves.map(({ label }) => ({ label, format: fixed(2) }))],
          rows: result.dates.map((date, window) => [date, ...curves.map(({ y }) => y[window])]),
        };
      }}
      height={272}
    >
      {(result) => (
        <TimeSeries
          label="The three measures, standardised"
          yLabel="Standard deviations from each measure's own mean"
          format={fixed(2)}
          lines={standardisedMeasures(result).map((curve, at) => ({
            ...curve,
            x: daysOf(result.dates),
            colour: [accent, warm, noise][at],
            width: 1.2,
          }))}
          rules={[{ value: 0 }]}
          periods={periods}
          controls={dates.zooming}
          height={250}
        />
      )}
    </Figure>
  );
}

function namesOf({ correlations }: Comovement): string[] {
  return correlations?.measures.map(({ measure, window }) => `${MEASURES[measure].short}, ${window}`) ?? [];
}

/** Overlapping windows hold about as much evidence as the separate ones that fit in the sample. */
function chanceNote(result: Comovement): string {
  const bounds = historiesOf(result).map(({ dates, window }) => {
    const separate = Math.min(dates.length, Math.floor(((dates.length - 1) * result.settings.step) / window) + 1);
    return `±${fixed(2)(Math.min(1, 2 / Math.sqrt(separate)))} at ${window} days`;
  });
  return `Windows overlap, so unrelated measures could correlate by roughly ${bounds.join(" and ")}.`;
}

export function MeasureCorrelations({ job }: { job: Job<Comovement> }): ReactElement {
  const banks = useBanks();
  return (
    <Figure
      title="Correlations between the measures"
      job={job.result?.correlations ? job : { ...job, result: undefined }}
      caption={(result) => measuresCaption(result, banks)}
      table={(result) =>
        matrixTable("Measure", namesOf(result), namesOf(result), result.correlations?.matrix ?? [], fixed(2))
      }
      notes={(result) => [chanceNote(result)]}
      height={300}
    >
      {(result) => {
        const [names, values] = [namesOf(result), result.correlations?.matrix ?? []];
        const items = names.map((label) => ({ id: `measure:${label}`, label }));
        return (
          <Heatmap
            label="Correlations between the measures"
            rows={items}
            columns={items}
            values={values}
            scale={{ kind: "diverging", limit: 1 }}
            format={fixed(2)}
            describe={(row, column) =>
              `${names[row]} days and ${names[column]} days correlate ${fixed(2)(values[row][column])}`
            }
            isMuted={(row, column) => row === column}
            onPick={() => undefined}
            legend="Pearson correlation, over the dates that both have"
          />
        );
      }}
    </Figure>
  );
}
