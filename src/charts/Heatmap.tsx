import { useMemo, type MouseEvent, type ReactElement } from "react";
import { Canvas, Measured, pointerIn, Scrolling } from "./Canvas";
import { colourFor, inkOn, largestMagnitude, usePalette, type ColourScale } from "./colours";
import { difference, UNDEFINED, type Format } from "./format";
import { hover, reworded, togglePick, type Item } from "./highlight";
import { fitLabels, ItemLabels, MarkedBand } from "./ItemLabels";
import { ColourLegend } from "./Legend";
import { exactExtent } from "./marks";
import { movesOfReadings, valuesByKey, type Reading } from "./moves";
import { useMoves, usePinned } from "./pin";
import { printLabels } from "./printing";
import { useWords } from "./surroundings";
import { FONT_SIZE, textWidth, widestText } from "./text";
import { hideTooltip, showTooltip, tooltip } from "./Tooltip";

/** A column of figures to the right of the cells, or a row of them below. */
export interface Margin {
  label: string;
  texts: string[];
  describe?(index: number): string;
  /** For a row: its entries under the margin columns. */
  corners?: string[];
}

export interface HeatmapProps {
  label: string;
  rows: Item[];
  columns: Item[];
  /** Indexed `[row][column]`. NaN is drawn as undefined. */
  values: ArrayLike<ArrayLike<number>>;
  scale: ColourScale;
  format: Format;
  /** The cell's tooltip, in words. */
  describe(row: number, column: number): string;
  /** The colour scale's quantity and unit. Leave out when panels share one `ColourLegend`. */
  legend?: string;
  rowTitle?: string;
  columnTitle?: string;
  /** Written in the cell instead of the formatted value, where there is room. */
  cellText?(row: number, column: number): string;
  /** A smaller second line, such as an interval, where there is room. */
  cellNote?(row: number, column: number): string;
  /** Cells that stand outside the colour scale, such as the diagonal. */
  isMuted?(row: number, column: number): boolean;
  marginColumns?: Margin[];
  marginRows?: Margin[];
  selected?: [row: number, column: number];
  onPick?(row: number, column: number): void;
}

const SMALLEST_CELL = 7.5;
const SMALLEST_TYPE = 7.5;
/** Six points. */
const SMALLEST_PRINT = 8.25;

/** Where cells are narrow, those of ten and more lose their decimals, so that all can still be written. */
function withoutDecimals(text: string, value: number): string {
  return text.replace(/\d{2,}\.\d+/, (written) =>
    Math.abs(Number(written) - Math.abs(value)) < 0.051 ? String(Math.round(Math.abs(value))) : written,
  );
}

function Cells({
  props,
  cellWidth,
  cellHeight,
}: {
  props: HeatmapProps;
  cellWidth: number;
  cellHeight: number;
}): ReactElement {
  const palette = usePalette();
  const { rows, columns, values, scale, format, cellText, cellNote, isMuted } = props;
  const colour = colourFor(scale, palette);
  const gap = cellWidth > 14 ? 1 : 0;
  const paths = new Map<string, string>();
  const cells = rows.flatMap((_, row) =>
    columns.map((_, column) => {
      const muted = isMuted?.(row, column) || Number.isNaN(values[row][column]);
      const fill = muted ? palette.shade : colour(values[row][column]);
      const square = `M${column * cellWidth},${row * cellHeight}h${cellWidth - gap}v${cellHeight - gap}h${gap - cellWidth}z`;
      paths.set(fill, (paths.get(fill) ?? "") + square);
      return { row, column, fill, muted };
    }),
  );
  const smallest = printLabels() ? SMALLEST_PRINT : SMALLEST_TYPE;
  const sizeOf = (some: string[]): number =>
    Math.min(FONT_SIZE + 1, cellHeight - 4, (FONT_SIZE * (cellWidth - 3)) / widestText(some));
  const full =
    cellWidth < 14 ? [] : cells.map(({ row, column }) => cellText?.(row, column) ?? format(values[row][column]));
  const texts =
    sizeOf(full) >= smallest
      ? full
      : full.map((text, at) => withoutDecimals(text, values[cells[at].row][cells[at].column]));
  const size = sizeOf(texts);
  const notes = cellNote && cellHeight >= 30 ? cells.map(({ row, column }) => cellNote(row, column)) : [];
  const noteSize = Math.min(FONT_SIZE - 1, (FONT_SIZE * (cellWidth - 3)) / widestText(notes));
  const inks = new Map([...paths.keys()].map((fill) => [fill, inkOn(fill)]));
  return (
    <g fontSize={size} textAnchor="middle">
      {[...paths].map(([fill, d]) => (
        <path key={fill} d={d} fill={fill} shapeRendering="crispEdges" />
      ))}
      {size >= smallest &&
        texts.map((text, index) => {
          const { row, column, fill, muted } = cells[index];
          const x = (column + 0.5) * cellWidth - 0.5;
          const note = noteSize >= smallest ? notes[index] : undefined;
          return (
            <text
              key={index}
              x={x}
              y={(row + 0.5) * cellHeight + 0.32 * size - (note ? 6.5 : 0)}
              fill={muted ? palette.muted : inks.get(fill)}
            >
              {text || (Number.isNaN(values[row][column]) ? UNDEFINED : "")}
              {note && (
                <tspan x={x} dy={12.5} fontSize={noteSize}>
                  {note}
                </tspan>
              )}
            </text>
          );
        })}
    </g>
  );
}

function Drawing({ width, props }: { width: number; props: HeatmapProps }): ReactElement {
  const { muted, ink, rule } = usePalette();
  const words = useWords();
  const { selected, onPick } = props;
  const [rows, columns] = [props.rows, props.columns].map((items) => reworded(items, words));
  const [rowTitle, columnTitle] = [props.rowTitle, props.columnTitle].map((title) => title && words(title));
  const [marginRows, marginColumns] = [props.marginRows, props.marginColumns].map((margins = []) =>
    margins.map((margin) => ({ ...margin, label: words(margin.label) })),
  );
  const corners = marginRows.flatMap((margin) => margin.corners ?? []);
  const marginWidth = 12 + widestText([...marginColumns.flatMap(({ label, texts }) => [label, ...texts]), ...corners]);
  const right = marginColumns.length * marginWidth + 4;
  const indent = rowTitle ? 16 : 0;
  const labelRoom = Math.min(165, Math.max(70, width * (columns.length > 8 ? 0.17 : 0.36)));
  const pitchWith = (room: number): number =>
    Math.max(SMALLEST_CELL, Math.min(110, Math.floor((2 * (width - indent - room - right)) / columns.length) / 2));
  const cellHeight = Math.min(
    rows.length > 12 && !props.cellNote ? (printLabels() ? 16 : 22) : 34,
    Math.max(pitchWith(labelRoom), rows.length > 50 ? 0 : 12),
  );
  const rowLabels = fitLabels(rows, labelRoom, cellHeight);
  const left = indent + Math.max(rowLabels.room, 12 + widestText(marginRows.map(({ label }) => label)));
  const cellWidth = pitchWith(left - indent);
  const heads = columns.map(({ label, short }) => (printLabels() === "tickers" ? (short ?? label) : label));
  const upright = widestText(heads) <= cellWidth - 4;
  const columnLabels = fitLabels(columns, 125, cellWidth);
  const top = (columnTitle ? 18 : 0) + (upright ? 20 : columnLabels.room);
  const [gridWidth, gridHeight] = [columns.length * cellWidth, rows.length * cellHeight];

  const belowWidth = widestText(marginRows.flatMap(({ texts }) => texts));
  const belowSize = Math.min(FONT_SIZE, (FONT_SIZE * (cellWidth - 4)) / belowWidth);
  const turned = belowSize < 9;
  const belowHeight = turned ? belowWidth + 8 : 20;
  const totalWidth = Math.max(left + gridWidth + right, left + textWidth(columnTitle ?? ""));
  const cells = useMemo(
    () => <Cells props={props} cellWidth={cellWidth} cellHeight={cellHeight} />,
    [props, cellWidth, cellHeight],
  );

  const cellAt = (event: MouseEvent<SVGElement>): [number, number] => {
    const [x, y] = pointerIn(event);
    const within = (position: number, count: number): number => Math.max(0, Math.min(count - 1, Math.floor(position)));
    return [within((y - top) / cellHeight, rows.length), within((x - left) / cellWidth, columns.length)];
  };
  const marginX = (index: number): number => gridWidth + (index + 1) * marginWidth;
  return (
    <Scrolling active={totalWidth > width}>
      <Canvas width={totalWidth} height={top + gridHeight + marginRows.length * belowHeight + 6} label={props.label}>
        <g fill={muted}>
          <text x={left} y={11}>
            {columnTitle}
          </text>
          <text transform={`translate(10,${top + gridHeight / 2}) rotate(-90)`} textAnchor="middle">
            {rowTitle}
          </text>
        </g>
        <ItemLabels items={rows} labels={rowLabels} x={left} y={top} pitch={cellHeight} side="left" />
        {!upright && <ItemLabels items={columns} labels={columnLabels} x={left} y={top} pitch={cellWidth} side="top" />}
        <g transform={`translate(${left},${top})`}>
          {upright &&
            heads.map((label, index) => (
              <text key={index} x={(index + 0.5) * cellWidth} y={-6} textAnchor="middle">
                {label}
              </text>
            ))}
          {cells}
          {marginColumns.map(({ label, texts, describe }, index) => (
            <g key={label} transform={`translate(${marginX(index)},0)`} textAnchor="end">
              <text y={-6} fontWeight={600}>
                {label}
              </text>
              {texts.map((text, row) => (
                <text
                  key={row}
                  y={(row + 0.5) * cellHeight}
                  dy="0.35em"
                  fontSize={rowLabels.size}
                  {...tooltip(describe?.(row))}
                >
                  {text}
                </text>
              ))}
            </g>
          ))}
          {marginRows.map(({ label, texts, describe, corners = [] }, index) => (
            <g key={label} transform={`translate(0,${gridHeight + 3 + (index + 0.5) * belowHeight})`}>
              <line
                x1={indent - left}
                x2={gridWidth + right - 4}
                y1={-belowHeight / 2}
                y2={-belowHeight / 2}
                stroke={index === 0 ? ink : rule}
                strokeWidth={0.7}
              />
              {[label, ...corners].map((text, at) => (
                <text key={at} x={at === 0 ? -10 : marginX(at - 1)} dy="0.35em" textAnchor="end" fontWeight={600}>
                  {text}
                </text>
              ))}
              {texts.map((text, column) => (
                <text
                  key={column}
                  transform={`translate(${(column + 0.5) * cellWidth},0)${turned ? " rotate(-90)" : ""}`}
                  dy="0.35em"
                  textAnchor="middle"
                  fontSize={turned ? columnLabels.size : belowSize}
                  {...tooltip(describe?.(column))}
                >
                  {text}
                </text>
              ))}
            </g>
          ))}
          {selected && (
            <rect
              x={selected[1] * cellWidth}
              y={selected[0] * cellHeight}
              width={cellWidth}
              height={cellHeight}
              fill="none"
              stroke={ink}
              strokeWidth={2}
            />
          )}
          <rect
            width={gridWidth}
            height={gridHeight}
            fill="none"
            pointerEvents="all"
            cursor="pointer"
            onPointerMove={(event) => {
              const [row, column] = cellAt(event);
              hover(rows[row].id);
              showTooltip(event, props.describe(row, column));
            }}
            onPointerLeave={() => {
              hover(undefined);
              hideTooltip();
            }}
            onClick={(event) => (onPick ? onPick(...cellAt(event)) : togglePick(rows[cellAt(event)[0]].id))}
          />
        </g>
        <MarkedBand items={rows} x={left} y={top} pitch={cellHeight} side="left" length={gridWidth} />
        <MarkedBand items={columns} x={left} y={top} pitch={cellWidth} side="top" length={gridHeight} />
      </Canvas>
    </Scrolling>
  );
}

/** Row by row. Cells outside the colour scale count as undefined. */
function readingsOf({ rows, columns, values, isMuted }: HeatmapProps): Reading[] {
  return rows.flatMap((item, row) =>
    columns.map(({ id, label }, column) => ({
      key: `${item.id}\n${id}`,
      label: `row ${item.label}, column ${label}`,
      value: isMuted?.(row, column) ? NaN : values[row][column],
    })),
  );
}

/** The same matrix, of what each cell has gained since it was pinned. Undefined if none has moved. */
function changesSince(pinned: Reading[], readings: Reading[], props: HeatmapProps): HeatmapProps | undefined {
  const { rows, columns, rowTitle, columnTitle, format } = props;
  const before = valuesByKey(pinned);
  const cell = (row: number, column: number): Reading => readings[row * columns.length + column];
  const was = (row: number, column: number): number => before.get(cell(row, column).key) ?? NaN;
  const values = rows.map((_, row) => columns.map((_, column) => cell(row, column).value - was(row, column)));
  const limit = largestMagnitude(values.flat());
  if (limit === 0) return undefined;
  return {
    ...{ rows, columns, rowTitle, columnTitle, values },
    label: `${props.label}: change since it was pinned`,
    scale: { kind: "diverging", limit },
    format: difference(format),
    describe: (row, column) =>
      `${rows[row].label}, ${columns[column].label}: pinned ${format(was(row, column))}, now ${format(cell(row, column).value)}`,
  };
}

/** A matrix of coloured cells, with their values written in where they fit. Once pinned, its changes stand above it. */
export function Heatmap(props: HeatmapProps): ReactElement | null {
  const { rows, columns, values, isMuted, legend, scale } = props;
  const pinned = usePinned(["cells", props.label, legend], () => readingsOf(props));
  // Cells with words of their own and no scale hold codes, which cannot be subtracted.
  const readings = pinned && (legend || !props.cellText) ? readingsOf(props) : undefined;
  useMoves(pinned && readings && movesOfReadings(pinned, readings, props.format));
  if (rows.length === 0 || columns.length === 0) return null;
  const changes = pinned && readings && changesSince(pinned, readings, props);
  const coloured = rows.map((_, row) => Array.from(values[row]).filter((_, column) => !isMuted?.(row, column)));
  return (
    <>
      {changes && (
        <>
          <Measured>{(width) => <Drawing width={width} props={changes} />}</Measured>
          <ColourLegend scale={changes.scale} label="Change since pinned: now less then" />
        </>
      )}
      <Measured>{(width) => <Drawing width={width} props={props} />}</Measured>
      {legend && <ColourLegend scale={scale} label={legend} extent={exactExtent(coloured)} />}
    </>
  );
}
