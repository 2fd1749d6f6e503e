import type { ReactElement } from "react";
import { Panel, Panels } from "../../../charts/Canvas";
import { usePalette } from "../../../charts/colours";
import { fixed } from "../../../charts/format";
import { TimeSeries } from "../../../charts/TimeSeries";
import { PEAK_DAYS, SMOOTHING_DAYS, stress } from "../../../engine/analyses/yardsticks";
import { counted } from "../../../engine/words";
import { useBanks } from "../../../shell/use-banks";
import { daysOf, usePeriods, type ViewDates } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, datesInWords } from "../../../shell/wording";
import { useAnalysis } from "../../../study/use-analysis";

const format = fixed(3);

export function StressComposite({ dates }: { dates: ViewDates }): ReactElement {
  const job = useAnalysis(stress);
  const banks = useBanks();
  const periods = usePeriods();
  const palette = usePalette();
  return (
    <Figure
      title="Stress composite"
      job={job}
      caption={(result) =>
        captionOf(
          datesInWords(result.dates[0], result.dates.at(-1)),
          `${counted(result.series.length, "bank")}${result.market === null ? "" : ` and ${banks.name(result.market)}`}`,
        )
      }
      table={({ dates: days, composite, subIndices }) => ({
        columns: [
          { label: "Date" },
          ...["Composite", ...subIndices.map(({ name }) => name)].map((label) => ({ label, format })),
        ],
        rows: days.map((date, row) => [date, composite[row], ...subIndices.map(({ values }) => values[row])]),
      })}
      warnings={({ warnings }) => warnings}
      notes={() => [
        `Volatility and dispersion span ${SMOOTHING_DAYS} days, and drawdown ${PEAK_DAYS}. Each is ranked within this sample, so even a calm one has peaks, and new data revise its past. It is not the ECB's CISS.`,
      ]}
      height={420}
    >
      {(result) => {
        const x = daysOf(result.dates);
        const common = { format, periods, controls: dates.zooming, yDomain: [0, 1] as [number, number] };
        return (
          <>
            <TimeSeries
              label="The stress composite"
              yLabel="Stress, from 0 to 1"
              lines={[{ label: "Composite", x, y: result.composite, colour: palette.accent }]}
              rules={[{ value: 0.25 / result.subIndices.length, label: "With sub-indices at 0.5 and unrelated" }]}
              height={260}
              {...common}
            />
            <Panels minWidth={240}>
              {result.subIndices.map(({ name, values }) => (
                <Panel key={name} title={name}>
                  <TimeSeries
                    label={`The ${name.toLowerCase()} sub-index`}
                    lines={[{ label: name, x, y: values, colour: palette.muted, width: 1 }]}
                    height={120}
                    compact
                    {...common}
                  />
                </Panel>
              ))}
            </Panels>
          </>
        );
      }}
    </Figure>
  );
}
