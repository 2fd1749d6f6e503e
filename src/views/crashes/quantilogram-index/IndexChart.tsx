import type { ReactElement } from "react";
import { usePalette } from "../../../charts/colours";
import { fixed, percent, significant, whole } from "../../../charts/format";
import { extentOf, type Band } from "../../../charts/marks";
import type { Table } from "../../../charts/table";
import { TimeSeries } from "../../../charts/TimeSeries";
import { quantilogramIndex } from "../../../engine/analyses/crashes";
import { setSetting } from "../../../shell/controls/SettingsForm";
import { ZoomHint } from "../../../shell/controls/ZoomHint";
import { useBanks } from "../../../shell/use-banks";
import { daysOf, usePeriods, type ViewDates } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import { sampleNotes } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import { densityText, provisionalWarnings } from "../quantilogram/captions";
import { LooserTests, type Loosen } from "../quantilogram/NoLinks";
import { indexCaption, type RiskIndex } from "./captions";

export const loosenIndex: Loosen = (key, value) => setSetting(quantilogramIndex, key, value);

function asTable({ dates, banks, index, score, density, chanceDensity, noiseFloor }: RiskIndex): Table {
  return {
    columns: [
      { label: "Window to" },
      { label: "Index", format: fixed(1) },
      { label: "Score", format: significant },
      { label: "Density", format: densityText },
      { label: "Banks", format: whole },
      { label: "Density by chance", format: densityText },
      { label: "Density, days shuffled", format: densityText },
      { label: "Index, days shuffled", format: fixed(1) },
    ],
    rows: dates.map((date, window) => [
      date,
      ...[index, score, density, banks, chanceDensity, noiseFloor?.density, noiseFloor?.index].map(
        (values) => values?.[window] ?? NaN,
      ),
    ]),
  };
}

const inPercent = (shares: number[]): number[] => shares.map((share) => 100 * share);

export function IndexChart({ job, dates }: { job: Job<RiskIndex>; dates: ViewDates }): ReactElement {
  const banks = useBanks();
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
        "A window is dated by its last day, so a crash stays in the index until it leaves the window.",
        ...(result.noiseFloor ? ["With the days shuffled, banks still fall together but none leads another."] : []),
        ...(result.weighting === "cap-index"
          ? [
              "These weights follow each bank's growth, so the index also rises with share prices; shares of market value leave that out.",
            ]
          : []),
        ...sampleNotes(result, banks.name),
      ]}
      controls={<ZoomHint dates={dates} click="for that window's ranking and network" />}
      height={560}
    >
      {(result) => {
        const x = daysOf(result.dates);
        const floor = (high: number[] | undefined): Band[] =>
          high ? [{ label: "Days shuffled", x, low: x.map(() => 0), high, colour: palette.noise, opacity: 0.65 }] : [];
        const chance = { label: "By chance", x, y: inPercent(result.chanceDensity), colour: palette.muted };
        return (
          <>
            {result.index.some(Number.isFinite) ? (
              <TimeSeries
                label="Systemic risk index"
                yLabel="Systemic risk index, peak = 100"
                yDomain={extentOf([[0, 104], result.index, result.noiseFloor?.index ?? []])}
                format={fixed(1)}
                lines={[{ label: "Index", x, y: result.index, colour: palette.accent, width: 2 }]}
                bands={floor(result.noiseFloor?.index)}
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
                { ...chance, dashed: true, width: 1 },
              ]}
              bands={floor(result.noiseFloor && inPercent(result.noiseFloor.density))}
              rules={[{ value: 0 }]}
              {...{ periods, controls: dates.picking, height: 210 }}
            />
          </>
        );
      }}
    </Figure>
  );
}
