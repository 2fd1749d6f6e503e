import type { ReactElement } from "react";
import { Panel, Panels } from "../../../charts/Canvas";
import { usePalette } from "../../../charts/colours";
import { fixed, percent } from "../../../charts/format";
import { Legend } from "../../../charts/Legend";
import { Ranking, type Bar } from "../../../charts/Ranking";
import { Figure } from "../../../shell/view/Figure";
import { sampleNotes } from "../../../shell/wording";
import { useBanks } from "../../../shell/use-banks";
import type { Job } from "../../../study/use-analysis";
import { FACTOR_NAMES, gridCaption, levelName, type Sensitivity } from "./captions";

const share = percent(1);

export function TotalRange({ job }: { job: Job<Sensitivity> }): ReactElement {
  const banks = useBanks();
  const { accent, warm } = usePalette();
  return (
    <Figure
      title="Range of total connectedness"
      job={job}
      caption={gridCaption}
      warnings={({ warnings }) => warnings}
      notes={(result) => [
        "A dot is the median of the runs with that value, and whiskers reach the lowest and highest. “Chance” is their median noise floor.",
        ...(result.skipped.length > 0
          ? ["With runs missing, two rows can differ in other settings too; the next figure compares like with like."]
          : []),
        `The study's own settings give ${percent(2)(result.own.total)}.`,
        ...sampleNotes(result, banks.name),
      ]}
      table={({ effects }) => ({
        columns: [
          ...["Setting", "Value"].map((label) => ({ label })),
          ...["Lowest TVC, %", "Median", "Highest", "Noise floor"].map((label) => ({ label, format: fixed(2) })),
        ],
        rows: effects.flatMap(({ setting, levels }) =>
          levels.map(({ value, low, median, high, noiseFloor }) => [
            ...[FACTOR_NAMES[setting], levelName(setting, value), low, median, high, noiseFloor],
          ]),
        ),
      })}
      height={300}
    >
      {({ effects, total, own }) => (
        <>
          <Panels minWidth={360}>
            {effects.map(({ setting, levels }) => (
              <Panel key={setting} title={FACTOR_NAMES[setting]}>
                <Ranking
                  label={`Total connectedness by ${setting}`}
                  bars={levels.map(({ value, low, median, high, noiseFloor }): Bar => ({
                    id: `${setting}:${value}`,
                    label: levelName(setting, value),
                    value: median,
                    interval: [low, high],
                    fill: value === own[setting] ? warm : accent,
                    note: Number.isNaN(noiseFloor) ? undefined : `chance ${percent(0)(noiseFloor)}`,
                    description: `${levelName(setting, value)}: the TVC runs from ${share(low)} to ${share(high)}`,
                  }))}
                  format={share}
                  axisLabel="Total volatility connectedness (TVC), %"
                  domain={[Math.max(0, Math.floor(total.low - 1)), Math.min(100, Math.ceil(total.high + 1))]}
                  dots
                />
              </Panel>
            ))}
          </Panels>
          <Legend
            entries={[
              { label: "The study's own value", colour: warm, mark: "dot" },
              { label: "Another value", colour: accent, mark: "dot" },
            ]}
          />
        </>
      )}
    </Figure>
  );
}
