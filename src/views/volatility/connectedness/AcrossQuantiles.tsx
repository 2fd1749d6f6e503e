import type { ReactElement } from "react";
import { usePalette } from "../../../charts/colours";
import { fixed, percent, significant } from "../../../charts/format";
import { XYChart } from "../../../charts/XYChart";
import { connectedness } from "../../../engine/analyses/spillovers";
import { counted } from "../../../engine/words";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, periodCaption } from "../../../shell/wording";
import { useAnalysis } from "../../../study/use-analysis";
import { modelCaption, TOTAL_AXIS } from "./captions";
import { PLAIN_RUN } from "./period-runs";
import { useQuantileList } from "./use-quantile-list";

const QUANTILES = [0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95];

export function AcrossQuantiles(): ReactElement {
  const { accent, noise, muted } = usePalette();
  const [quantiles, control] = useQuantileList("connectedness.quantiles", QUANTILES, 25);
  // Least squares gives the line to compare with, and keeps the curve from being redone when the quantile moves.
  const job = useAnalysis(connectedness, {
    ...PLAIN_RUN,
    ...{ estimator: "least-squares", quantile: undefined, bands: undefined, quantiles },
  });
  return (
    <Figure
      title="Total connectedness across quantiles"
      job={job}
      caption={(result) => captionOf(periodCaption(result), `quantile ${modelCaption(result.settings, result.lags)}`)}
      warnings={({ warnings }) => warnings.filter((warning) => warning.includes("quantile"))}
      notes={({ acrossQuantiles = [] }) => [
        "In a tail nearly all residuals have one sign, which by itself makes banks look connected. Read the gap above the floor, most of which a common market would also give.",
        ...(acrossQuantiles[0]?.noiseFloor
          ? [`The floor is the mean of ${counted(acrossQuantiles[0].noiseFloor.draws, "draw")} at each quantile.`]
          : []),
      ]}
      table={({ acrossQuantiles = [] }) => ({
        columns: [
          { label: "Quantile", format: significant },
          ...["TVC, %", "Noise floor, %", "Above the floor"].map((label) => ({ label, format: fixed(2) })),
        ],
        rows: acrossQuantiles.map(({ quantile, total, noiseFloor: { mean } = { mean: NaN } }) => [
          ...[quantile, total, mean, total - mean],
        ]),
      })}
      controls={control}
      height={320}
    >
      {({ acrossQuantiles = [], total }) => {
        const x = acrossQuantiles.map(({ quantile }) => quantile);
        const y = acrossQuantiles.map((point) => point.total);
        const floor = acrossQuantiles.map(({ noiseFloor }) => noiseFloor?.mean ?? NaN);
        const describe = (at: number): string =>
          `At quantile ${x[at]} the TVC is ${percent(1)(y[at])}` +
          (Number.isNaN(floor[at]) ? "" : `; unrelated banks would give ${percent(1)(floor[at])}`);
        return (
          <XYChart
            label="Total connectedness at each quantile"
            xLabel="Quantile"
            yLabel={TOTAL_AXIS}
            lines={[
              { label: "Quantile VAR", x, y, colour: accent, width: 1.8 },
              ...(floor.some(Number.isFinite)
                ? [{ label: "Noise floor", x, y: floor, colour: noise, width: 1.8 }]
                : []),
            ]}
            points={[{ label: "", x, y, colour: accent, describe }]}
            rules={[{ value: total, label: "Least squares", colour: muted }]}
            xDomain={[0, 1]}
            yDomain={[0, 100]}
            height={300}
          />
        );
      }}
    </Figure>
  );
}
