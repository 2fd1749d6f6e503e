import type { ReactElement } from "react";
import { usePalette } from "../../../charts/colours";
import { fixed, percent, whole } from "../../../charts/format";
import { Legend } from "../../../charts/Legend";
import { Ranking, type Bar } from "../../../charts/Ranking";
import { counted } from "../../../engine/words";
import { Figure } from "../../../shell/view/Figure";
import { captionOf } from "../../../shell/wording";
import { modelCaption } from "./captions";
import { levelOf } from "./doubt";
import { floorBar } from "./floor-bars";
import { problemsOf, type PeriodRun, type PeriodRuns } from "./period-runs";

function notesOf(periods: PeriodRun[]): string[] {
  const results = periods.map(({ result }) => result);
  const { placebo, limitDraws } = results[0].settings;
  const intervals = results.find((result) => result.intervals)?.intervals;
  const cut = limitDraws && results.some(({ noiseFloor }) => noiseFloor && noiseFloor.draws < placebo);
  return [
    ...(intervals
      ? [
          `A TVC's whiskers are its ${levelOf(intervals)} bootstrap interval. That is corrected for the noise in the TVC, so it can lie below the bar's end.`,
        ]
      : []),
    placebo > 0
      ? "A floor's whiskers span 90% of its draws. Short periods and many banks raise the floor."
      : "Ask for noise-floor draws under More settings to see the floor.",
    ...(cut ? [`This model is slow, so it has fewer than the ${placebo} draws asked for; see More settings.`] : []),
  ];
}

/** The TVC of the whole sample and of each period, each beside what unrelated banks would give. */
export function TotalAgainstNoise({ runs }: { runs: PeriodRuns }): ReactElement {
  const palette = usePalette();
  return (
    <Figure
      title="Total connectedness beside its noise floor"
      job={runs.job}
      caption={([{ result }]) =>
        captionOf(
          modelCaption(result.settings),
          counted(result.noiseFloor?.draws ?? result.settings.placebo, "draw"),
          `seed ${result.settings.seed}`,
        )
      }
      warnings={() => problemsOf(runs)}
      notes={notesOf}
      table={(periods) => ({
        columns: [
          ...["Period", "From", "To"].map((label) => ({ label })),
          ...["Banks", "Dates"].map((label) => ({ label, format: whole })),
          ...["TVC, %", "Noise floor, %", "Floor's 5% point", "Floor's 95% point", "TVC, low", "TVC, high"].map(
            (label) => ({
              label,
              format: fixed(2),
            }),
          ),
        ],
        rows: periods.map(({ name, result: { start, end, series, observations, total, noiseFloor, intervals } }) => [
          ...[name, start, end, series.length, observations, total],
          ...[noiseFloor?.mean ?? NaN, noiseFloor?.low ?? NaN, noiseFloor?.high ?? NaN],
          ...[intervals?.total.low ?? NaN, intervals?.total.high ?? NaN],
        ]),
      })}
    >
      {(periods) => {
        const bars = periods.flatMap(({ name, result: { total, noiseFloor, intervals, settings } }): Bar[] => {
          const own: Bar = { id: `period:${name}`, label: name, value: total, fill: palette.sequential(0.5) };
          if (intervals) {
            const { corrected, low, high } = intervals.total;
            own.interval = [low, high];
            own.description = `${name}: ${percent(2)(total)}, or ${percent(1)(corrected)} corrected for bias (${percent(1)(low)} to ${percent(1)(high)})`;
          }
          return settings.placebo === 0 ? [own] : [own, floorBar(own.id, noiseFloor)];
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
                { label: "TVC", colour: palette.sequential(0.5) },
                { label: "Noise floor", colour: palette.noise },
              ]}
            />
          </>
        );
      }}
    </Figure>
  );
}
