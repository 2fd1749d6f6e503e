import type { ReactElement } from "react";
import { fixed, pValue, signed } from "../../../charts/format";
import { Ranking, type Bar } from "../../../charts/Ranking";
import type { EffectFloor, Estimate } from "../../../engine/analyses/fragility";
import { counted } from "../../../engine/words";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { decimalsOf, isWithinChance, regimesCaption, type Regimes } from "./wording";

interface Effect extends Estimate {
  name: string;
  floor?: EffectFloor;
}

/** Standard errors either side of a 90% interval, which is what the floor's 5% and 95% points span. */
const REACH = 1.645;

function effectsOf({ regimes, equality, noiseFloor }: Regimes): Effect[] {
  const [calm, stress] = regimes.map((regime) => ({
    estimate: regime.connectedness,
    error: regime.connectednessError,
    p: regime.connectednessP,
  }));
  return [
    { name: "In calm", ...calm, floor: noiseFloor?.calm },
    { name: "In stress", ...stress, floor: noiseFloor?.stress },
    { name: "Stress less calm", ...equality, floor: noiseFloor?.difference },
  ];
}

function barsOf({ name, estimate, error, floor }: Effect, withFloor: boolean, decimals: number): Bar[] {
  const points = signed(decimals);
  const bar: Bar = {
    id: `effect:${name}`,
    label: name,
    value: estimate,
    interval: [estimate - REACH * error, estimate + REACH * error],
    description: `${name}: ${points(estimate)} points of volatility, with a standard error of ${fixed(decimals)(error)}`,
  };
  // It holds its place while the floor is computed, so that the figure does not jump.
  const byChance: Bar = {
    id: `chance:${name}`,
    label: "by chance",
    value: floor?.mean ?? NaN,
    interval: floor && [floor.low, floor.high],
    doubtful: true,
    description: floor && `An unrelated measure would give ${points(floor.low)} to ${points(floor.high)}`,
  };
  return withFloor ? [bar, byChance] : [bar];
}

export function EffectFigure({ job, withFloor }: { job: Job<Regimes>; withFloor: boolean }): ReactElement {
  const banks = useBanks();
  return (
    <Figure
      title="The effect of connectedness, against chance"
      job={job}
      caption={(result) => regimesCaption(result, banks)}
      table={(result) => ({
        columns: [
          { label: "Effect" },
          ...["Estimate", "Standard error", "Chance, 5% point", "Chance, 95% point"].map((label) => ({
            label,
            format: fixed(decimalsOf(result) + 1),
          })),
          ...["p, by the model", "p, by rotation"].map((label) => ({ label, format: pValue })),
        ],
        rows: effectsOf(result).map(({ name, estimate, error, p, floor }) => [
          ...[name, estimate, error, floor?.low ?? NaN, floor?.high ?? NaN],
          ...[p, floor?.p ?? NaN],
        ]),
      })}
      warnings={(result) =>
        isWithinChance(result)
          ? [
              "The model's test finds the effects unequal, but an unrelated measure often differs as much. See whether other measures and windows agree, or use a longer sample.",
            ]
          : []
      }
      notes={({ noiseFloor }) => [
        "“Robust yet fragile” needs the effect negative in calm and positive in stress. Whiskers span 90%.",
        ...(noiseFloor
          ? [
              `Chance is ${counted(noiseFloor.draws, "refit")} with the measure shifted in time by a random amount. Long swings line up by accident, so it is often wider than the model's own errors; by it, p is ${pValue(noiseFloor.difference.p)} for equal effects.`,
            ]
          : []),
        "A measure that merely scales all volatility up also adds more points in stress.",
      ]}
      height={150}
    >
      {(result) => (
        <Ranking
          label="The effect of connectedness on the next day's volatility, by regime"
          bars={effectsOf(result).flatMap((effect) => barsOf(effect, withFloor, decimalsOf(result)))}
          format={signed(decimalsOf(result))}
          axisLabel="Points of volatility for one standard deviation more"
          dots
        />
      )}
    </Figure>
  );
}
