import { bisectCenter, rgb, scaleLinear } from "d3";
import type { ReactElement } from "react";
import { BottomAxis, dateTicks, PeriodShading, type Scale, type ShadedPeriod } from "./axes";
import { Canvas, Measured } from "./Canvas";
import { colourFor, usePalette, type ColourScale, type Palette } from "./colours";
import { DateCursor, dateKeys, spanOfDays, visibleSpan, type DateControls } from "./DateCursor";
import { EventMarks, useEventLane } from "./EventMarks";
import { hover, type Item } from "./highlight";
import { fitLabels, ItemLabels, MarkedBand } from "./ItemLabels";
import { ColourLegend } from "./Legend";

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

/** One pixel a row and a column of the screen: far fewer than the cells, and far quicker than shapes. */
function paint({ rows, days, value, scale }: DateHeatmapProps, x: Scale, palette: Palette): string {
  const [left, right] = x.range();
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [Math.max(1, Math.round(right - left)), Math.max(1, rows.length)];
  const image = new ImageData(canvas.width, canvas.height);
  const colour = colourFor(scale, palette);
  const pixels = new Uint32Array(image.data.buffer);
  const packed = new Map<string, number>();
  for (let column = 0; column < canvas.width && days.length > 0; column++) {
    const date = bisectCenter(days, x.invert(left + column + 0.5));
    for (let row = 0; row < rows.length; row++) {
      const cell = value(row, date);
      if (Number.isNaN(cell)) continue;
      const shade = colour(cell);
      if (!packed.has(shade)) packed.set(shade, pixelOf(shade));
      pixels[row * canvas.width + column] = packed.get(shade) ?? 0;
    }
  }
  canvas.getContext("2d", { willReadFrequently: true })?.putImageData(image, 0, 0);
  return canvas.toDataURL();
}

function Drawing({ width, props }: { width: number; props: DateHeatmapProps }): ReactElement {
  const palette = usePalette();
  const { rows, days, periods = [], controls = {} } = props;
  const pitch = rows.length > 50 ? 9 : 14;
  const labels = fitLabels(rows, Math.min(165, Math.max(70, width * 0.2)), pitch);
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

/** One row an item, coloured along time. A dotted stretch has no value. */
export function DateHeatmap(props: DateHeatmapProps): ReactElement | null {
  if (props.rows.length === 0 || props.days.length === 0) return null;
  return (
    <>
      <Measured>{(width) => <Drawing width={width} props={props} />}</Measured>
      {props.legend && <ColourLegend scale={props.scale} label={`${props.legend}. Dotted: no value`} />}
    </>
  );
}
