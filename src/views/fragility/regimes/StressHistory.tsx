import type { ReactElement } from "react";
import { usePalette } from "../../../charts/colours";
import { fixed, percent, shareAsPercent } from "../../../charts/format";
import { TimeSeries } from "../../../charts/TimeSeries";
import { MEASURE_NAMES } from "../../../engine/analyses/fragility";
import { STEPS_PER_YEAR, type Step } from "../../../engine/data/step";
import { mean } from "../../../engine/numerics/statistics";
import { ZoomHint } from "../../../shell/controls/ZoomHint";
import { useBanks } from "../../../shell/use-banks";
import { daysOf, usePeriods, useViewDates } from "../../../shell/use-dates";
import { useStep } from "../../../shell/use-step";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { regimesCaption, type Regimes } from "./wording";

/** Stress can last a day or two, so the daily line alone is hard to read. */
function quarterMeans(values: number[], step: Step): number[] {
  const half = Math.floor(STEPS_PER_YEAR[step] / 8);
  return values.map((_, row) => mean(values.slice(Math.max(0, row - half), row + half + 1)));
}

export function StressHistory({ job }: { job: Job<Regimes> }): ReactElement {
  const banks = useBanks();
  const periods = usePeriods();
  const { step } = useStep();
  const dates = useViewDates("regimes");
  const { accent, warm, ink, muted, diverging } = usePalette();
  const draw = ({ volatility, stressProbability, measure, regimes, settings, ...result }: Regimes): ReactElement => {
    const x = daysOf(result.dates);
    const common = { periods: periods.map((period) => ({ ...period, name: "" })), controls: dates.zooming };
    return (
      <>
        <TimeSeries
          {...common}
          periods={periods}
          label="Volatility of the bank index"
          yLabel="Volatility: size of the unexpected return, %"
          format={percent(2)}
          lines={[{ label: "", x, y: volatility, colour: muted, width: 0.8 }]}
          height={210}
        />
        <TimeSeries
          {...common}
          label="Smoothed probability of stress"
          yLabel="Probability of stress, given the whole sample"
          format={shareAsPercent(0)}
          tickFormat={shareAsPercent(0)}
          yDomain={[0, 1]}
          lines={[
            { label: "Mean over a quarter", x, y: quarterMeans(stressProbability, step), colour: warm, width: 1.8 },
            { label: "Each day", x, y: stressProbability, colour: diverging(0.7), width: 0.7 },
          ]}
          rules={[{ value: regimes[1].share, label: "Share of all dates", colour: ink }]}
          height={180}
        />
        <TimeSeries
          {...common}
          label="Connectedness the day before"
          yLabel={`${MEASURE_NAMES[settings.measure]} the day before, standardised`}
          format={fixed(2)}
          lines={[{ label: "", x, y: measure, colour: accent }]}
          rules={[{ value: 0 }]}
          height={150}
        />
      </>
    );
  };
  return (
    <Figure
      title="Volatility and the probability of stress"
      job={job}
      caption={(result) => regimesCaption(result, banks)}
      table={({ dates: days, volatility, stressProbability, measure }) => ({
        columns: ["Date", "Volatility, %", "Probability of stress", "Connectedness, standardised"].map((label) => ({
          label,
          format: fixed(3),
        })),
        rows: days.map((date, row) => [date, volatility[row], stressProbability[row], measure[row]]),
      })}
      warnings={({ warnings }) => warnings}
      notes={() => ["The regimes are fitted to all these dates, so new data revise their past."]}
      controls={<ZoomHint dates={dates} />}
      height={562}
    >
      {draw}
    </Figure>
  );
}
