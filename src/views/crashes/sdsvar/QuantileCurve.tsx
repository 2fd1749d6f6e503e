import type { ReactElement } from "react";
import { plainPercent } from "../../../charts/format";
import { usePalette } from "../../../charts/colours";
import { XYChart } from "../../../charts/XYChart";
import { sdsvarCurve, type Coefficient } from "../../../engine/analyses/states";
import { Select } from "../../../shell/controls/inputs";
import { Figure } from "../../../shell/view/Figure";
import { captionOf } from "../../../shell/wording";
import { useAnalysis, type ResultOf } from "../../../study/use-analysis";
import { regressionCaption, riskCaption, stateTitle, type StatesResult } from "./captions";
import { coefficientAt, coefficientCells, coefficientColumns, coefficientInWords } from "./links";
import { useIndices } from "./use-indices";
import type { LinkChoice } from "./use-link";

type Curve = ResultOf<typeof sdsvarCurve>;

/** Follows the settings of the tables that are shown, so that the two always agree. */
export function QuantileCurve({ states, choice }: { states: StatesResult; choice: LinkChoice }): ReactElement {
  const items = useIndices()(states);
  const { accent, warm } = usePalette();
  const link = choice.linkIn(states);
  const { source, receiver } = link;
  const job = useAnalysis(sdsvarCurve, { ...states.settings, receiver: states.series[receiver] });
  const pointsOf = ({ curves }: Curve): Coefficient[] =>
    curves.find((curve) => curve.source === states.series[source])?.coefficients ?? [];
  const options = items.map(({ label }, index): [string, string] => [String(index), label]);
  const choose = (from: number, to: number): void => choice.choose(states, { source: from, receiver: to });
  // Choosing the group at the other end turns the link round.
  const controls = (
    <>
      <Select
        label="From"
        options={options}
        value={String(source)}
        onChange={(next) => choose(Number(next), Number(next) === receiver ? source : receiver)}
      />
      <Select
        label="To"
        options={options}
        value={String(receiver)}
        onChange={(next) => choose(Number(next) === source ? receiver : source, Number(next))}
      />
    </>
  );
  const name = `${items[source].label} to ${items[receiver].label}`;
  return (
    <div ref={choice.place}>
      <Figure
        title="One spillover across all quantiles"
        {...{ job, controls }}
        caption={({ settings }) => captionOf(name, riskCaption(states), regressionCaption(settings))}
        table={(curve) => ({
          columns: [{ label: "Quantile", format: plainPercent }, ...coefficientColumns("Spillover")],
          rows: pointsOf(curve).map((point, at) => [curve.quantiles[at], ...coefficientCells(point)]),
        })}
        warnings={(curve) =>
          job.stale || pointsOf(curve).some(({ value }) => Number.isFinite(value))
            ? []
            : [`The spillover from ${name} is undefined, for the reason given with the tables. Choose another.`]
        }
        height={320}
      >
        {(curve) => {
          const x = curve.quantiles;
          const part = (key: keyof Coefficient): number[] => x.map((_, at) => pointsOf(curve)[at]?.[key] ?? NaN);
          const marks = states.states.map((state) => coefficientAt(state, link));
          const band = {
            label: "95% interval",
            x,
            low: part("low"),
            high: part("high"),
            colour: accent,
            opacity: 0.18,
          };
          return (
            <XYChart
              label={`The spillover from ${name} at each quantile`}
              xLabel="Quantile, from volatile to tranquil"
              yLabel="Spillover, points for each point"
              xDomain={[0, 1]}
              xFormat={plainPercent}
              lines={[{ label: name, x, y: part("value"), colour: accent, width: 2 }]}
              bands={band.low.some(Number.isFinite) ? [band] : []}
              rules={[{ value: 0 }]}
              points={[
                {
                  label: "The three states",
                  x: states.settings.quantiles,
                  y: marks.map(({ value }) => value),
                  colour: warm,
                  radius: 4,
                  describe: (at) => `${stateTitle(at, states)}: ${coefficientInWords(marks[at])}`,
                },
              ]}
              height={290}
            />
          );
        }}
      </Figure>
    </div>
  );
}
