import { useMemo, type ReactElement } from "react";
import { Panel, Panels } from "../../../charts/Canvas";
import { usePalette } from "../../../charts/colours";
import { Legend, type LegendEntry } from "../../../charts/Legend";
import { TimeSeries, type TimeSeriesProps } from "../../../charts/TimeSeries";
import { compare } from "../../../engine/analyses/judgement";
import { listInWords } from "../../../engine/words";
import { Select } from "../../../shell/controls/inputs";
import { ZoomHint } from "../../../shell/controls/ZoomHint";
import { useBanks } from "../../../shell/use-banks";
import { daysOf, usePeriods, useViewDates } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import { useChoiceOption } from "../../../study/store";
import { useCost } from "../../../study/use-analysis";
import { curveTable } from "../compare/index-curves";
import type { Curve } from "../compare/rescale";
import { gathered, useSource } from "../compare/use-sources";
import { rankFormat } from "../compare/wording";
import { rankWithin, tracksOf, type Track, type Windows } from "./tracks";

const READINGS = { value: "Value", rank: "Rank" };

export function OverTime({ bank }: { bank: string }): ReactElement {
  const banks = useBanks();
  const palette = usePalette();
  const periods = usePeriods();
  const dates = useViewDates("profile");
  const [reading, setReading] = useChoiceOption("profile.reading", READINGS);
  const asked = { partOf: useCost(compare) };
  const rolling = useSource("rolling", asked);
  const quantilogram = useSource("quantilogramIndex", asked);
  const shortfall = useSource("rollingShortfall", asked);
  const job = useMemo(() => gathered([rolling, quantilogram, shortfall], tracksOf), [rolling, quantilogram, shortfall]);

  const curveOf = ({ series, dates: ends, rows }: Windows): Curve => {
    const at = series.indexOf(bank);
    return {
      days: daysOf(ends),
      values: rows.map((row) => (reading === "rank" ? rankWithin(row, at) : (row[at] ?? NaN))),
    };
  };
  const panelOf = ({ name, unit, format, tickFormat, windows }: Track): ReactElement | null => {
    if (typeof windows === "string") return null;
    const { days: x, values: y } = curveOf(windows);
    const middle = { label: "Middle half of the banks", x, low: windows.lowerQuartile, high: windows.upperQuartile };
    const scale: Partial<TimeSeriesProps> =
      reading === "rank"
        ? { yLabel: "Rank; 1 is the highest", format: rankFormat, yDomain: [Math.max(2, windows.series.length), 1] }
        : {
            yLabel: unit,
            format,
            tickFormat,
            bands: [{ ...middle, colour: palette.noise, opacity: 0.5 }],
            rules: [{ value: 0 }],
          };
    return (
      <Panel key={name} title={name}>
        <TimeSeries
          label={`${name} of ${banks.name(bank)} in rolling windows`}
          lines={[{ label: banks.name(bank), x, y, colour: palette.accent, width: 1.2 }]}
          controls={dates.zooming}
          periods={periods}
          height={170}
          compact
          {...scale}
        />
      </Panel>
    );
  };
  const legend: LegendEntry[] = [{ label: banks.name(bank), colour: palette.accent, mark: "line" }];
  if (reading === "value") legend.push({ label: "Middle half of the banks", colour: palette.noise, mark: "band" });
  return (
    <Figure
      title={`${banks.name(bank)}: ${reading}s over time`}
      job={job}
      caption={() => "Rolling windows, each method with the settings of its own view"}
      table={(tracks) =>
        curveTable(
          tracks.flatMap(({ name, windows }) =>
            typeof windows === "string" ? [] : [{ label: name, ...curveOf(windows) }],
          ),
        )
      }
      notes={() => [
        "A gap is a window for which the bank lacks values. New data revise only an unfinished quarter's tail risk, or a chosen number of lags.",
        ...(periods.length > 0
          ? [
              `Shaded: ${listInWords(
                periods.map(({ name }) => name),
                periods.length,
              )}.`,
            ]
          : []),
      ]}
      controls={
        <>
          <Select label="Show" value={reading} options={READINGS} onChange={setReading} />
          <ZoomHint dates={dates} />
        </>
      }
      height={620}
    >
      {(tracks) => (
        <>
          <Panels minWidth={380}>{tracks.map(panelOf)}</Panels>
          <Legend entries={legend} />
        </>
      )}
    </Figure>
  );
}
