import type { ReactElement } from "react";
import { Panel, Panels } from "../../../charts/Canvas";
import { largestMagnitude, type ColourScale } from "../../../charts/colours";
import { fixed, plainPercent } from "../../../charts/format";
import { Heatmap } from "../../../charts/Heatmap";
import { ColourLegend } from "../../../charts/Legend";
import { quantilogramPair, type Direction } from "../../../engine/analyses/crashes";
import { counted } from "../../../engine/words";
import { Setting } from "../../../shell/controls/SettingsForm";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { CORRECTIONS, pIs, smallP } from "./captions";
import { directionTitle, pairCaption, type Pair } from "./pair-words";

function stars(pValue: number, { grid }: Direction, { settings }: Pair): string {
  if (!(pValue <= settings.level)) return "";
  return settings.correction !== "none" && pValue <= grid.passingLevel ? "**" : "*";
}

function Grid({ result, direction, scale }: { result: Pair; direction: Direction; scale: ColourScale }): ReactElement {
  const banks = useBanks();
  const [source, receiver] = [direction.source, direction.receiver].map(banks.name);
  const columns = result.gridQuantiles.map((quantile) => ({
    id: `quantile:${quantile}`,
    label: plainPercent(quantile),
  }));
  // Low quantiles at the bottom, as on any axis.
  const rows = columns.toReversed();
  const [rho, pValue] = [direction.grid.rho.toReversed(), direction.grid.pValue.toReversed()];
  const describe = (row: number, column: number): string =>
    `${source} at or below its ${columns[column].label} quantile, and ${receiver} at or below its ${rows[row].label} ` +
    `quantile ${counted(result.settings.gridLag, "day")} later, correlate at ${fixed(3)(rho[row][column])} (${pIs(pValue[row][column])})`;
  return (
    <Heatmap
      label={`${directionTitle(direction, banks)}, by quantile`}
      {...{ rows, columns, scale, describe }}
      values={rho}
      format={fixed(2)}
      cellText={(row, column) =>
        fixed(2)(rho[row][column]).replace("0.", ".") + stars(pValue[row][column], direction, result)
      }
      rowTitle="Receiver's quantile"
      columnTitle="Source's quantile"
      onPick={() => undefined}
    />
  );
}

export function PairByQuantile({ job }: { job: Job<Pair> }): ReactElement {
  const banks = useBanks();
  return (
    <Figure
      title="One pair, quantile by quantile"
      job={job}
      caption={(result) => pairCaption(result, `${counted(result.settings.gridLag, "day")} ahead`)}
      table={({ directions, gridQuantiles }) => ({
        columns: [
          { label: "Source" },
          { label: "Receiver" },
          ...["Source's quantile", "Receiver's quantile"].map((label) => ({ label, format: plainPercent })),
          { label: "Cross-quantilogram", format: fixed(3) },
          { label: "p-value", format: smallP },
        ],
        rows: directions.flatMap(({ source, receiver, grid }) =>
          gridQuantiles.flatMap((ofSource, column) =>
            gridQuantiles.map((ofReceiver, row) => [
              ...[banks.name(source), banks.name(receiver), ofSource, ofReceiver],
              ...[grid.rho[row][column], grid.pValue[row][column]],
            ]),
          ),
        ),
      })}
      notes={({ settings: { level, correction }, gridQuantiles }) => [
        "Bottom left is crash after crash, and top right rally after rally. Shared turbulence alone colours the corners.",
        `* p under ${plainPercent(level)}${correction === "none" ? "" : `; ** also after the ${CORRECTIONS[correction]} over ${gridQuantiles.length ** 2} cells`}.`,
      ]}
      controls={<Setting analysis={quantilogramPair} name="gridLag" />}
      height={360}
    >
      {(result) => {
        const limit = largestMagnitude(result.directions.flatMap(({ grid }) => grid.rho.flat()));
        const scale: ColourScale = { kind: "diverging", limit };
        return (
          <>
            <Panels minWidth={330}>
              {result.directions.map((direction, side) => (
                <Panel key={side} title={directionTitle(direction, banks)}>
                  <Grid {...{ result, direction, scale }} />
                </Panel>
              ))}
            </Panels>
            <ColourLegend scale={scale} label="Cross-quantilogram ρ" />
          </>
        );
      }}
    </Figure>
  );
}
