import type { ReactElement } from "react";
import { fixed, signed } from "../../../charts/format";
import { Ranking, type Bar } from "../../../charts/Ranking";
import type { Estimate } from "../../../engine/analyses/fragility";
import type { NoiseFloor } from "../../../engine/inference/noise-floor";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { decimalsOf, regimesCaption, type Regimes } from "./wording";

interface Effect extends Omit<Estimate, "p"> {
  name: string;
  /** In the order of `COMPARISONS`. */
  ranges: (NoiseFloor | undefined)[];
}

const COMPARISONS = ["the market alone", "an unrelated measure"];
/** Standard errors either side of a 90% interval, which is what the 5% and 95% points of the draws span. */
const REACH = 1.645;

function effectsOf({ regimes, equality, marketTwin, noiseFloor }: Regimes): Effect[] {
  const [calm, stress] = regimes.map((regime) => ({
    estimate: regime.connectedness,
    error: regime.connectednessError,
  }));
  return [
    { name: "In calm", ...calm, ranges: [marketTwin?.calm, noiseFloor?.calm] },
    { name: "In stress", ...stress, ranges: [marketTwin?.stress, noiseFloor?.stress] },
    { name: "Stress less calm", ...equality, ranges: [marketTwin?.difference, noiseFloor?.difference] },
  ];
}

function barsOf({ name, estimate, error, ranges }: Effect, wanted: boolean[], decimals: number): Bar[] {
  const points = signed(decimals);
  const bar: Bar = {
    id: `effect:${name}`,
    label: name,
    value: estimate,
    interval: [estimate - REACH * error, estimate + REACH * error],
    description: `${name}: ${points(estimate)} points of volatility, with a standard error of ${fixed(decimals)(error)}`,
  };
  // They hold their places while they are computed, so that the figure does not jump.
  const compared = ranges.map((range, at): Bar => ({
    id: `${COMPARISONS[at]}:${name}`,
    label: COMPARISONS[at],
    value: range?.mean ?? NaN,
    interval: range && [range.low, range.high],
    doubtful: true,
    description: range && `${name}, ${COMPARISONS[at]} gives ${points(range.low)} to ${points(range.high)}`,
  }));
  return [bar, ...compared.filter((_, at) => wanted[at])];
}

interface Props {
  job: Job<Regimes>;
  /** The draws asked for, which the result on show may not have yet. */
  twins: number;
  placebo: number;
}

export function EffectFigure({ job, twins, placebo }: Props): ReactElement {
  const banks = useBanks();
  const headings = ["Market alone", "Unrelated"].flatMap((name) => [`${name}, 5%`, `${name}, 95%`]);
  return (
    <Figure
      title="What follows higher connectedness"
      job={job}
      caption={(result) => regimesCaption(result, banks)}
      table={(result) => ({
        columns: [
          { label: "Effect" },
          ...["Estimate", "Standard error", ...headings].map((label) => ({
            label,
            format: fixed(decimalsOf(result) + 1),
          })),
        ],
        rows: effectsOf(result).map(({ name, estimate, error, ranges }) => [
          ...[name, estimate, error],
          ...ranges.flatMap((range) => [range?.low ?? NaN, range?.high ?? NaN]),
        ]),
      })}
      notes={() => [
        "The paper's “robust yet fragile” is a fall in calm and a rise in stress. Whiskers span 90%; the model's own are too short, as both series move in long swings.",
      ]}
      height={200}
    >
      {(result) =>
        result.verdict !== "inconclusive" && (
          <Ranking
            label="The next day's volatility after higher connectedness, by regime"
            bars={effectsOf(result).flatMap((effect) => barsOf(effect, [twins > 0, placebo > 0], decimalsOf(result)))}
            format={signed(decimalsOf(result))}
            axisLabel="Points of volatility for one standard deviation more"
            dots
          />
        )
      }
    </Figure>
  );
}
