import { bisectCenter, rgb, scaleLinear } from "d3";
import type { ReactElement } from "react";
import { isoFromDay } from "../engine/data/dates";
import { BottomAxis, dateTicks, PeriodShading, type Scale, type ShadedPeriod } from "./axes";
import { Canvas, Measured } from "./Canvas";
import { colourFor, largestMagnitude, usePalette, type ColourScale, type Palette } from "./colours";
import { DateCursor, dateKeys, spanOfDays, visibleSpan, type DateControls } from "./DateCursor";
import { EventMarks, useEventLane } from "./EventMarks";
import { dateInWords, significant } from "./format";
import { hover, type Item } from "./highlight";
import { fitLabels, ItemLabels, MarkedBand } from "./ItemLabels";
import { ColourLegend } from "./Legend";
import { matchingPoints, movesOfCurves, type Curve } from "./moves";
import { useMoves, usePinned } from "./pin";
import { printLabels } from "./printing";
import { extentWithoutSpikes } from "./spikes";

export interface DateHeatmapProps {
  label: string;
  rows: Item[];
  /** Ascending day numbers. */
  days: ArrayLike<number>;
  /** NaN is left blank. */
  value(row: number, date: number): number;
  scale: ColourScale;
  describe(row: number, date: number): string;
  /** The colour scale's quantity and unit. */
  legend?: string;
  periods?: ShadedPeriod[];
  controls?: DateControls;
}

function pixelOf(colour: string): number {
  const { r, g, b } = rgb(colour);
  return new Uint32Array(Uint8ClampedArray.of(r, g, b, 255).buffer)[0];
}

/** Programs that show PDF blur an image as they enlarge it, so for print it is painted finer. */
const PRINT_PIXELS = { across: 3, down: 12 };
const LEAST_PLOT = 150;

/** One pixel a row and a column of the screen: far fewer than the cells, and far quicker than shapes. */
function paint({ rows, days, value, scale }: DateHeatmapProps, x: Scale, palette: Palette): string {
  const [left, right] = x.range();
  const canvas = document.createElement("canvas");
  const { across, down } = printLabels() ? PRINT_PIXELS : { across: 1, down: 1 };
  [canvas.width, canvas.height] = [Math.max(1, Math.round(across * (right - left))), down * rows.length];
  const image = new ImageData(canvas.width, canvas.height);
  const colour = colourFor(scale, palette);
  const pixels = new Uint32Array(image.data.buffer);
  const packed = new Map<string, number>();
  for (let column = 0; column < canvas.width && days.length > 0; column++) {
    const date = bisectCenter(days, x.invert(left + (column + 0.5) / across));
    for (let row = 0; row < rows.length; row++) {
      const cell = value(row, date);
      if (Number.isNaN(cell)) continue;
      const shade = colour(cell);
      if (!packed.has(shade)) packed.set(shade, pixelOf(shade));
      for (let line = row * down; line < (row + 1) * down; line++)
        pixels[line * canvas.width + column] = packed.get(shade) ?? 0;
    }
  }
  canvas.getContext("2d", { willReadFrequently: true })?.putImageData(image, 0, 0);
  return canvas.toDataURL();
}

function Drawing({ room, props }: { room: number; props: DateHeatmapProps }): ReactElement {
  const palette = usePalette();
  const { rows, days, periods = [], controls = {} } = props;
  const pitch = rows.length > 50 ? 9 : 14;
  const labels = fitLabels(rows, Math.min(165, Math.max(70, room * 0.2)), pitch);
  const width = Math.max(room, printLabels() ? labels.room + LEAST_PLOT : 0);
  const span = visibleSpan(spanOfDays([days]), controls.zoom);
  const x = scaleLinear(span, [labels.room, Math.max(labels.room + 1, width - 6)]);
  const lane = useEventLane(span);
  const top = (periods.length > 0 ? 16 : 6) + lane;
  const box = { x: labels.room, y: top, width: x.range()[1] - labels.room, height: rows.length * pitch };
  const bottom = top + box.height;
  const describe = (day: number, y: number): string | undefined => {
    const row = Math.floor((y - top) / pitch);
    hover(rows[row]?.id);
    return rows[row] && days.length > 0 ? props.describe(row, bisectCenter(days, day)) : undefined;
  };
  const hatch = rows.map((_, row) => `M${box.x},${top + (row + 0.5) * pitch}h${box.width}`).join("");
  return (
    <Canvas width={width} height={bottom + 22} label={props.label} {...dateKeys(controls, span)}>
      <PeriodShading periods={periods} scale={x} top={top - lane} bottom={top} />
      <path d={hatch} stroke={palette.noise} strokeDasharray="1 3" />
      <image {...box} href={paint(props, x, palette)} preserveAspectRatio="none" imageRendering="pixelated" />
      <EventMarks scale={x} top={top} bottom={bottom} />
      <ItemLabels items={rows} labels={labels} x={box.x} y={top} pitch={pitch} side="left" />
      <MarkedBand items={rows} x={box.x} y={top} pitch={pitch} side="left" length={box.width} />
      <BottomAxis ticks={dateTicks(x)} scale={x} y={bottom} width={width} />
      <DateCursor {...controls} scale={x} top={top} bottom={bottom} describe={describe} />
    </Canvas>
  );
}

function curvesOf({ rows, days, value }: DateHeatmapProps): Curve[] {
  return rows.map(({ id, label }, row) => ({
    ...{ key: id, label, x: days },
    y: Float64Array.from({ length: days.length }, (_, date) => value(row, date)),
  }));
}

/** The same map, of what each cell has gained since it was pinned. Undefined if none has moved. */
function changesSince(pinned: Curve[], props: DateHeatmapProps): DateHeatmapProps | undefined {
  const { rows, days, value } = props;
  const dates = matchingPoints(days, pinned[0]?.x ?? [], true);
  const before = rows.map(({ id }) => pinned.find(({ key }) => key === id)?.y);
  const was = (row: number, date: number): number => before[row]?.[dates[date]] ?? NaN;
  const changes = rows.map((_, row) => dates.map((_, date) => value(row, date) - was(row, date)));
  if (changes.every((row) => largestMagnitude(row) === 0)) return undefined;
  return {
    ...props,
    label: `${props.label}: change since it was pinned`,
    legend: "Change since pinned: now less then",
    value: (row, date) => changes[row][date],
    scale: { kind: "diverging", limit: largestMagnitude(extentWithoutSpikes([changes.flat()])) },
    describe: (row, date) => `${props.describe(row, date)}\nPinned: ${significant(was(row, date))}`,
  };
}

function MapWithLegend(props: DateHeatmapProps): ReactElement {
  const { rows, days, value, scale, legend } = props;
  const extent: [number, number] = [Infinity, -Infinity];
  for (let date = 0; legend && date < days.length; date++) {
    for (let row = 0; row < rows.length; row++) {
      const cell = value(row, date);
      if (cell < extent[0]) extent[0] = cell;
      if (cell > extent[1]) extent[1] = cell;
    }
  }
  return (
    <>
      <Measured>{(room) => <Drawing room={room} props={props} />}</Measured>
      {legend && <ColourLegend scale={scale} label={`${legend}. Dotted: no value`} extent={extent} />}
    </>
  );
}

/** One row an item, coloured along time. A dotted stretch has no value. Once pinned, its changes stand above it. */
export function DateHeatmap(props: DateHeatmapProps): ReactElement | null {
  const pinned = usePinned(["dated cells", props.label, props.legend], () => curvesOf(props));
  const place = (day: number): string => `on ${dateInWords(isoFromDay(day))}`;
  useMoves(pinned && movesOfCurves(pinned, curvesOf(props), { format: significant, place, areDates: true }));
  if (props.rows.length === 0 || props.days.length === 0) return null;
  const changes = pinned && changesSince(pinned, props);
  return (
    <>
      {changes && <MapWithLegend {...changes} />}
      <MapWithLegend {...props} />
    </>
  );
}
