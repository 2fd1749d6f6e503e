import type { ReactElement } from "react";
import { usePalette } from "../../charts/colours";
import { fixed, percent, whole } from "../../charts/format";
import { Legend } from "../../charts/Legend";
import { Ranking, type Bar } from "../../charts/Ranking";
import { counted } from "../../engine/words";
import { Figure } from "../../shell/view/Figure";
import { captionOf } from "../../shell/wording";
import { modelCaption } from "./captions";
import { problemsOf, type PeriodRuns } from "./period-runs";

/** The TVC of the whole sample and of each period, each beside what unrelated banks would give. */
export function TotalAgainstNoise({ runs }: { runs: PeriodRuns }): ReactElement {
  const { accent, noise } = usePalette();
  return (
    <Figure
      title="Total connectedness beside its noise floor"
      job={runs.job}
      caption={([{ result }]) =>
        captionOf(
          modelCaption(result.settings),
          counted(result.settings.placebo, "draw"),
          `seed ${result.settings.seed}`,
        )
      }
      warnings={() => problemsOf(runs)}
      notes={([{ result }]) => [
        result.settings.placebo > 0
          ? "Whiskers span 90% of the draws. Short periods and many banks raise the floor."
          : "Ask for noise-floor draws under More settings to see the floor.",
      ]}
      table={(periods) => ({
        columns: [
          ...["Period", "From", "To"].map((label) => ({ label })),
          ...["Banks", "Dates"].map((label) => ({ label, format: whole })),
          ...["TVC, %", "Noise floor, %", "Floor's 5% point", "Floor's 95% point"].map((label) => ({
            label,
            format: fixed(2),
          })),
        ],
        rows: periods.map(({ name, result: { start, end, series, observations, total, noiseFloor } }) => [
          ...[name, start, end, series.length, observations, total],
          ...[noiseFloor?.mean ?? NaN, noiseFloor?.low ?? NaN, noiseFloor?.high ?? NaN],
        ]),
      })}
    >
      {(periods) => {
        const bars = periods.flatMap(({ name, result: { total, noiseFloor: floor, settings } }): Bar[] => {
          const own = { id: `period:${name}`, label: name, value: total, fill: accent };
          if (settings.placebo === 0) return [own];
          const description =
            floor && `Unrelated banks would give ${percent(1)(floor.low)} to ${percent(1)(floor.high)}`;
          return [
            own,
            {
              id: own.id,
              label: "by chance",
              value: floor?.mean ?? NaN,
              interval: floor && [floor.low, floor.high],
              doubtful: true,
              description,
            },
          ];
        });
        return (
          <>
            <Ranking
              label="Total connectedness and its noise floor"
              bars={bars}
              format={percent(2)}
              axisLabel="Total volatility connectedness (TVC), %"
              domain={[0, 100]}
            />
            <Legend
              entries={[
                { label: "TVC", colour: accent },
                { label: "Noise floor", colour: noise },
              ]}
            />
          </>
        );
      }}
    </Figure>
  );
}
