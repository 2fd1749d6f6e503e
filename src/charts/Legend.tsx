import { scaleLinear } from "d3";
import type { ReactElement } from "react";
import { Canvas, Measured } from "./Canvas";
import { colourFor, extentOfScale, usePalette, type ColourScale } from "./colours";
import { significant, type Format } from "./format";
import { useWords } from "./surroundings";
import { textWidth, wrapped } from "./text";

export interface LegendEntry {
  label: string;
  colour: string;
  mark?: "line" | "dashed" | "ghost" | "outline" | "band" | "square" | "dot" | "ring" | "arrow" | "triangle";
  /** A line's or arrow's width, or a dot's diameter. */
  size?: number;
}

const KEY_WIDTH = 20;
const ROW_HEIGHT = 19;

function Key({ colour, mark = "square", size }: LegendEntry): ReactElement {
  if (mark === "band") return <rect y={-5} width={KEY_WIDTH} height={10} fill={colour} fillOpacity={0.3} />;
  if (mark === "square") return <rect x={9} y={-5} width={11} height={11} fill={colour} />;
  if (mark === "outline") return <rect x={4} y={-2.5} width={16} height={5} fill="none" stroke={colour} />;
  if (mark === "triangle") return <path d="M10,4l4,-8l4,8z" fill={colour} />;
  if (mark === "dot") return <circle cx={Math.max(12, (size ?? 9) / 2)} r={(size ?? 9) / 2} fill={colour} />;
  if (mark === "ring") return <circle cx={13} r={4.5} fill="none" stroke={colour} strokeWidth={1.7} />;
  return (
    <>
      <line
        x2={mark === "arrow" ? 13 : KEY_WIDTH}
        stroke={colour}
        strokeWidth={size ?? 2}
        strokeOpacity={mark === "ghost" ? 0.55 : undefined}
        strokeDasharray={mark === "dashed" ? "4 3" : mark === "ghost" ? "2 2.5" : undefined}
      />
      {mark === "arrow" && <path d="M12,-4.5l8,4.5l-8,4.5z" fill={colour} />}
    </>
  );
}

export function Legend(props: { entries: LegendEntry[] }): ReactElement | null {
  const words = useWords();
  const entries = props.entries.map((entry) => ({ ...entry, label: words(entry.label) }));
  if (entries.length === 0) return null;
  const draw = (width: number): ReactElement => {
    const dotOf = ({ mark, size = 0 }: LegendEntry): number => (mark === "dot" ? size : 0);
    const rowHeight = Math.max(ROW_HEIGHT, ...entries.map((entry) => dotOf(entry) + 2));
    let [x, y] = [0, rowHeight / 2 + 1.5];
    const placed = entries.map((entry, index) => {
      const indent = Math.max(KEY_WIDTH, dotOf(entry)) + 6;
      const lines = wrapped(entry.label, width - indent - 2);
      const room = lines.length > 1 ? width : indent + textWidth(entry.label);
      if (x > 0 && x + room > width) [x, y] = [0, y + rowHeight];
      const element = (
        <g key={index} transform={`translate(${x},${y})`}>
          <Key {...entry} />
          {lines.map((line, at) => (
            <text key={at} x={indent} y={14 * at} dy="0.35em">
              {line}
            </text>
          ))}
        </g>
      );
      [x, y] = [x + room + 14, y + 14 * (lines.length - 1)];
      return element;
    });
    return (
      <Canvas
        width={width}
        height={y + rowHeight / 2 + 1.5}
        label={`Legend: ${entries.map(({ label }) => label).join("; ")}`}
      >
        {placed}
      </Canvas>
    );
  };
  return <Measured isLegend>{draw}</Measured>;
}

interface ColourLegendProps {
  scale: ColourScale;
  /** The quantity and its unit. */
  label: string;
  format?: Format;
  /** The least and greatest value drawn. One that lies beyond the scale gives that end an arrowhead. */
  extent?: [number, number];
}

const STEPS = 48;

export function ColourLegend({ scale, label, format = significant, extent }: ColourLegendProps): ReactElement {
  const palette = usePalette();
  const words = useWords();
  const colour = colourFor(scale, palette);
  const ends = extentOfScale(scale);
  const slack = (ends[1] - ends[0]) / STEPS;
  const beyond = extent ? [extent[0] < ends[0] - slack, extent[1] > ends[1] + slack] : [];
  const reaches = (extent ?? []).filter((_, end) => beyond[end]).map(format);
  const title = words(label) + (reaches.length > 0 ? `. Beyond the scale: up to ${reaches.join(" and ")}` : "");
  const draw = (width: number): ReactElement => {
    const x = scaleLinear(ends, [18, 18 + Math.min(240, width - 40)]);
    const step = (x.range()[1] - 18) / STEPS;
    const lines = wrapped(title, width - 20);
    const top = 6 + 14 * lines.length;
    return (
      <Canvas width={width} height={top + 28} label={`Colour scale: ${label}`}>
        {lines.map((line, at) => (
          <text key={at} x={18} y={14 + 14 * at} fill={palette.muted}>
            {line}
          </text>
        ))}
        <g shapeRendering="crispEdges">
          {Array.from({ length: STEPS }, (_, at) => (
            <rect
              key={at}
              x={18 + at * step}
              y={top}
              width={step + 0.5}
              height={8}
              fill={colour(x.invert(18 + (at + 0.5) * step))}
            />
          ))}
        </g>
        {ends.map(
          (end, at) =>
            beyond[at] && (
              <path key={at} d={`M${x(end)},${top}l${at ? 8 : -8},4l${at ? -8 : 8},4z`} fill={colour(end)} />
            ),
        )}
        {x.ticks(4).map((tick) => (
          <g key={tick} transform={`translate(${x(tick)},${top + 8})`}>
            <line y2={3} stroke={palette.muted} />
            <text y={14} textAnchor="middle" fill={palette.muted}>
              {format(tick)}
            </text>
          </g>
        ))}
      </Canvas>
    );
  };
  return <Measured isLegend>{draw}</Measured>;
}
