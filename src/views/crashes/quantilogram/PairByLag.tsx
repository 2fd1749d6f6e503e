import type { ReactElement, ReactNode } from "react";
import { Panel, Panels } from "../../../charts/Canvas";
import { usePalette } from "../../../charts/colours";
import { fixed, plainPercent, whole } from "../../../charts/format";
import { Legend } from "../../../charts/Legend";
import { extentOf } from "../../../charts/marks";
import { XYChart } from "../../../charts/XYChart";
import type { Direction } from "../../../engine/analyses/crashes";
import { counted } from "../../../engine/words";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { tailCaption, type TailResult } from "./captions";
import { directionTitle, pairCaption, testInWords, type Pair } from "./pair-words";

const MOST_TICKS = 12;

function LagChart({
  label,
  direction,
  yDomain,
}: {
  label: string;
  direction: Direction;
  yDomain: [number, number];
}): ReactElement {
  const { accent, noise } = usePalette();
  const { rho, low, high } = direction;
  const lags = rho.map((_, at) => at + 1);
  // Each lag has its own stretch of the band, so that even a single lag shows one.
  const twice = (values: number[]): number[] => values.flatMap((value) => [value, value]);
  const edges = lags.flatMap((lag) => [lag - 0.5, lag + 0.5]);
  const describe = (at: number): string =>
    `${counted(lags[at], "day")} later: ${fixed(3)(rho[at])}\nChance alone: ${fixed(3)(low[at])} to ${fixed(3)(high[at])}`;
  return (
    <XYChart
      {...{ label, yDomain }}
      xLabel="Days later"
      yLabel="Cross-quantilogram ρ"
      xDomain={[0.5, lags.length + 0.5]}
      xTicks={lags.filter((lag) => lag % Math.ceil(lags.length / MOST_TICKS) === 0)}
      bands={[{ label: "", x: edges, low: twice(low), high: twice(high), colour: noise }]}
      rules={[{ value: 0 }]}
      lines={[{ label: "", x: lags, y: rho, colour: accent, width: 1 }]}
      points={[{ label: "", x: lags, y: rho, colour: accent, radius: lags.length > 40 ? 1.5 : 3.5, describe }]}
      compact
    />
  );
}

interface Props {
  job: Job<Pair>;
  network?: TailResult;
  controls: ReactNode;
}

export function PairByLag({ job, network, controls }: Props): ReactElement {
  const banks = useBanks();
  const { accent, noise } = usePalette();
  return (
    <Figure
      title="One pair, lag by lag"
      {...{ job, controls }}
      caption={(result) => pairCaption(result, tailCaption(result.settings))}
      table={({ directions }) => ({
        columns: [
          { label: "Source" },
          { label: "Receiver" },
          { label: "Days later", format: whole },
          ...["Cross-quantilogram", "Band, low", "Band, high"].map((label) => ({ label, format: fixed(3) })),
        ],
        rows: directions.flatMap(({ source, receiver, rho, low, high }) =>
          rho.map((value, at) => [banks.name(source), banks.name(receiver), at + 1, value, low[at], high[at]]),
        ),
      })}
      height={360}
    >
      {(result) => {
        const [least, most] = extentOf([[0], ...result.directions.flatMap(({ rho, low, high }) => [rho, low, high])]);
        const margin = 0.06 * (most - least);
        const band = `What chance alone gives (${plainPercent(1 - result.settings.level)} bootstrap band)`;
        return (
          <>
            <Panels minWidth={330}>
              {result.directions.map((direction, side) => (
                <Panel key={side} title={directionTitle(direction, banks)}>
                  <LagChart
                    label={`${directionTitle(direction, banks)}, by lag`}
                    direction={direction}
                    yDomain={[least - margin, most + margin]}
                  />
                  <p className="panel-note" data-chart-text>
                    {testInWords(direction, result, banks, network)}
                  </p>
                </Panel>
              ))}
            </Panels>
            <Legend
              entries={[
                { label: "Estimate", colour: accent, mark: "dot" },
                { label: band, colour: noise, mark: "band" },
              ]}
            />
          </>
        );
      }}
    </Figure>
  );
}
