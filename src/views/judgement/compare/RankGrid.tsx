import type { ReactElement } from "react";
import { Canvas, Measured, Scrolling } from "../../../charts/Canvas";
import { colourFor, inkOn, usePalette } from "../../../charts/colours";
import { marking, type Item } from "../../../charts/highlight";
import { fitLabels, ItemLabels, MarkedBand } from "../../../charts/ItemLabels";
import { ColourLegend } from "../../../charts/Legend";
import { widestText, wrapped } from "../../../charts/text";
import { tooltip } from "../../../charts/Tooltip";
import { standingOf } from "../../../engine/analyses/judgement";
import { sum } from "../../../engine/numerics/statistics";
import { rankFormat, STANDING_LEGEND, STANDING_SCALE } from "./wording";

export interface RankColumn {
  name: string;
  meaning: string;
  /** One for each row. */
  ranks: number[];
  describe(row: number): string;
}

interface Props {
  rows: Item[];
  columns: RankColumn[];
  /** How many of the first are set apart as summaries. */
  summaries: number;
}

const HEADING = 32;
const LINE = 13;
const GAP_AFTER_SUMMARIES = 8;

function Drawing({ width, rows, columns, summaries }: Props & { width: number }): ReactElement {
  const palette = usePalette();
  const colour = colourFor(STANDING_SCALE, palette);
  const pitch = rows.length > 50 ? 13 : 19;
  const labels = fitLabels(rows, Math.min(165, Math.max(70, width * 0.2)), pitch);
  const left = labels.room;
  const least = columns.map(({ name }) => Math.max(widestText(name.split(" ")) + 8, 44));
  const spare = Math.max(0, Math.min(50, (width - left - GAP_AFTER_SUMMARIES - sum(least) - 1) / columns.length));
  const widths = least.map((room) => Math.floor(room + spare));
  const starts = widths.map(
    (_, column) => left + sum(widths.slice(0, column)) + (column >= summaries ? GAP_AFTER_SUMMARIES : 0),
  );
  const gridWidth = sum(widths) + GAP_AFTER_SUMMARIES;
  const height = rows.length * pitch;
  return (
    <Scrolling active={left + gridWidth >= width}>
      <Canvas width={left + gridWidth + 1} height={HEADING + height + 2} label="Each bank's rank under each method">
        <ItemLabels items={rows} labels={labels} x={left} y={HEADING} pitch={pitch} side="left" />
        {columns.map(({ name, meaning, ranks, describe }, column) => {
          const count = ranks.filter(Number.isFinite).length;
          const centre = widths[column] / 2;
          return (
            <g
              key={name}
              transform={`translate(${starts[column]},${HEADING})`}
              fontWeight={column < summaries ? 600 : undefined}
            >
              {wrapped(name, widths[column] - 4).map((line, at, lines) => (
                <text
                  key={at}
                  x={centre}
                  y={LINE * (at + 1 - lines.length) - 6}
                  textAnchor="middle"
                  {...tooltip(meaning)}
                >
                  {line}
                </text>
              ))}
              {ranks.map((rank, row) => {
                const fill = colour(standingOf(rank, count));
                return (
                  <g key={row} {...marking(rows[row].id)} {...tooltip(describe(row))}>
                    <rect y={row * pitch} width={widths[column] - 1} height={pitch - 1} fill={fill} />
                    <text x={centre} y={(row + 0.5) * pitch} dy="0.32em" textAnchor="middle" fill={inkOn(fill)}>
                      {rankFormat(rank)}
                    </text>
                  </g>
                );
              })}
            </g>
          );
        })}
        <MarkedBand items={rows} x={left} y={HEADING} pitch={pitch} side="left" length={gridWidth} />
      </Canvas>
    </Scrolling>
  );
}

/** Ranks side by side. */
export function RankGrid(props: Props): ReactElement {
  return (
    <>
      <Measured>{(width) => <Drawing width={width} {...props} />}</Measured>
      <ColourLegend scale={STANDING_SCALE} label={STANDING_LEGEND} />
    </>
  );
}
