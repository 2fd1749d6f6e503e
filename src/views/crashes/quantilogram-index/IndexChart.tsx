import type { ReactElement } from "react";
import { usePalette } from "../../../charts/colours";
import { fixed, percent, significant, whole } from "../../../charts/format";
import { extentOf, type Band, type Line } from "../../../charts/marks";
import type { Table, TableColumn } from "../../../charts/table";
import { TimeSeries } from "../../../charts/TimeSeries";
import { quantilogramIndex } from "../../../engine/analyses/crashes";
import { setSetting } from "../../../shell/controls/SettingsForm";
import { ZoomHint } from "../../../shell/controls/ZoomHint";
import { daysOf, usePeriods, type ViewDates } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { densityText, provisionalWarnings } from "../quantilogram/captions";
import { LooserTests, type Loosen } from "../quantilogram/NoLinks";
import { indexCaption, type RiskIndex } from "./captions";

export const loosenIndex: Loosen = (key, value) => setSetting(quantilogramIndex, key, value);

function asTable({ dates, banks, index, score, density, chanceDensity, noiseFloor, marketTwin }: RiskIndex): Table {
  const parts: [TableColumn, number[] | undefined][] = [
    [{ label: "Index", format: fixed(1) }, index],
    [{ label: "Index, market alone", format: fixed(1) }, marketTwin?.index.mean],
    [{ label: "Density", format: densityText }, density],
    [{ label: "Density, market alone", format: densityText }, marketTwin?.density.mean],
    [{ label: "Score", format: significant, detail: true }, score],
    [{ label: "Banks", format: whole, detail: true }, banks],
    [{ label: "Index, days shuffled", format: fixed(1), detail: true }, noiseFloor?.index],
    [{ label: "Density, days shuffled", format: densityText, detail: true }, noiseFloor?.density],
    [{ label: "Density, unrelated banks", format: densityText, detail: true }, chanceDensity],
  ];
  return {
    columns: [{ label: "Window to" }, ...parts.map(([column]) => column)],
    rows: dates.map((date, window) => [date, ...parts.map(([, values]) => values?.[window] ?? NaN)]),
  };
}

const inPercent = (shares: number[]): number[] => shares.map((share) => 100 * share);

export function IndexChart({ job, dates }: { job: Job<RiskIndex>; dates: ViewDates }): ReactElement {
  const periods = usePeriods();
  const palette = usePalette();
  return (
    <Figure
      title="Systemic risk index and network density"
      job={job}
      caption={indexCaption}
      table={asTable}
      onPickRow={(row, result) => dates.setDate(result.dates[row])}
      warnings={(result) => [...provisionalWarnings(result), ...result.warnings]}
      notes={(result) => [
        "A crash stays in the index until it leaves the window. New data revise the last window, and rescale the whole index if they bring a new peak.",
        ...(result.marketTwin ? ["Some windows leave the band by chance."] : []),
        ...(result.transform === "standardised-return"
          ? ["Volatility is divided out, so a crisis need not raise the index."]
          : []),
        ...(result.weighting === "cap-index"
          ? ["These weights follow growth, so the index also rises with share prices."]
          : []),
      ]}
      controls={<ZoomHint dates={dates} click="for that window's network" />}
      height={560}
    >
      {(result) => {
        const x = daysOf(result.dates);
        const { marketTwin, noiseFloor } = result;
        const market = (
          range: { low: number[]; high: number[] } | undefined,
          scale = (values: number[]): number[] => values,
        ): Band[] =>
          range
            ? [
                {
                  label: "Market alone (90% of twins)",
                  x,
                  low: scale(range.low),
                  high: scale(range.high),
                  colour: palette.noise,
                  opacity: 0.65,
                },
              ]
            : [];
        const floor = (y: number[] | undefined): Line[] =>
          y ? [{ label: "Days shuffled", x, y, colour: palette.muted, dashed: true, width: 1 }] : [];
        return (
          <>
            {result.index.some(Number.isFinite) ? (
              <TimeSeries
                label="Systemic risk index"
                yLabel="Systemic risk index, peak = 100"
                yDomain={extentOf([
                  [0, 104],
                  result.index,
                  marketTwin?.index.low ?? [],
                  marketTwin?.index.high ?? [],
                  noiseFloor?.index ?? [],
                ])}
                format={fixed(1)}
                lines={[
                  { label: "Index", x, y: result.index, colour: palette.accent, width: 2 },
                  ...floor(noiseFloor?.index),
                ]}
                bands={market(marketTwin?.index)}
                rules={[{ value: 0 }]}
                {...{ periods, controls: dates.picking, height: 300 }}
              />
            ) : (
              <LooserTests settings={result.settings} loosen={loosenIndex} />
            )}
            <TimeSeries
              label="Network density"
              yLabel="Network density, % of pairs linked"
              format={percent(1)}
              lines={[
                { label: "Density", x, y: inPercent(result.density), colour: palette.categories[0], width: 2 },
                ...floor(noiseFloor && inPercent(noiseFloor.density)),
              ]}
              bands={market(marketTwin?.density, inPercent)}
              rules={[{ value: 0 }]}
              {...{ periods, controls: dates.picking, height: 210 }}
            />
          </>
        );
      }}
    </Figure>
  );
}
