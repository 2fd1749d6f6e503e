import { scaleLinear } from "d3";
import type { ReactElement } from "react";
import { BottomAxis, numberTicks } from "./axes";
import { AxisTitle, TITLE_PITCH, useTitleLines } from "./AxisTitle";
import { Canvas, Measured } from "./Canvas";
import { usePalette } from "./colours";
import type { Format } from "./format";
import { marking, reworded, type Item } from "./highlight";
import { fitLabels, ItemLabels, MarkedBand } from "./ItemLabels";
import { Legend } from "./Legend";
import { extentOf } from "./marks";
import { keysOf, movesOfReadings, valuesByKey, type Reading } from "./moves";
import { OVERRUN_REMARK } from "./Overruns";
import { useMoves, usePinned } from "./pin";
import { printLabels } from "./printing";
import { extentOfBars } from "./spikes";
import { useRemarks, useWords } from "./surroundings";
import { widestText } from "./text";
import { tooltip } from "./Tooltip";

export interface Bar extends Item {
  value: number;
  interval?: [low: number, high: number];
  /** What a benchmark would give: a pale band behind the bar, with a tick at its mean. */
  reference?: { mean: number; low: number; high: number };
  /** Greyed out: it cannot be told from zero. */
  doubtful?: boolean;
  /** Warm above zero and cool below, unless given. */
  fill?: string;
  /** A further short column, such as a change of rank. */
  note?: string;
  description?: string;
}

interface Props {
  label: string;
  /** In the order to draw them. */
  bars: Bar[];
  format: Format;
  /** The quantity and its unit. */
  axisLabel: string;
  tickFormat?: Format;
  /** Give panels the same one. */
  domain?: [number, number];
  /** Dots in place of bars, for a scale that need not include zero. */
  dots?: boolean;
}

const LEAST_PLOT = 50;

function readingsOf(bars: Bar[]): Reading[] {
  const keys = keysOf(bars);
  return bars.map(({ label, value }, index) => ({ key: keys[index], label, value }));
}

/** `pinned` has a value, or NaN, for each bar. */
function Drawing({ room, props, pinned }: { room: number; props: Props; pinned?: number[] }): ReactElement {
  const palette = usePalette();
  const { format, dots } = props;
  const bars = reworded(props.bars, useWords());
  const pitch = bars.length > 50 ? 12 : 18;
  const labels = fitLabels(bars, Math.min(180, room * 0.42), pitch);
  const noteRoom = bars.some(({ note }) => note) ? widestText(bars.map(({ note = "" }) => note)) + 10 : 0;
  const valueRoom = widestText(bars.map(({ value }) => format(value))) + 12;
  const width = Math.max(room, printLabels() ? labels.room + LEAST_PLOT + valueRoom + noteRoom : 0);
  const values = bars.map(({ value, interval = [], reference }, index) => [
    value,
    ...interval,
    ...(reference ? [reference.low, reference.high] : []),
    pinned?.[index] ?? NaN,
  ]);
  const fitted = props.domain ?? (dots ? extentOf(values) : extentOfBars(values));
  const domain = props.domain && pinned ? extentOf([fitted, pinned]) : fitted;
  const x = scaleLinear(domain, [labels.room + 4, Math.max(labels.room + 20, width - valueRoom - noteRoom)]).clamp(
    true,
  );
  const slack = Math.abs(domain[1] - domain[0]) / 200;
  const overruns = values.map((ofBar) =>
    [-1, 1].filter((side) =>
      ofBar.some((value) => (side < 0 ? value < Math.min(...domain) - slack : value > Math.max(...domain) + slack)),
    ),
  );
  useRemarks("axis", overruns.flat().length > 0 ? [OVERRUN_REMARK] : []);
  const bottom = bars.length * pitch + 4;
  const title = useTitleLines(props.axisLabel, width - 4);
  return (
    <Canvas width={width} height={bottom + 24 + title.length * TITLE_PITCH} label={props.label}>
      <ItemLabels items={bars} labels={labels} x={labels.room} y={2} pitch={pitch} side="left" />
      {bars.map(({ id, label, value, interval, reference, doubtful, fill, note, description }, index) => {
        const colour = doubtful ? palette.noise : (fill ?? (value > 0 ? palette.warm : palette.cool));
        const was = pinned?.[index] ?? NaN;
        const before = Number.isFinite(was) ? `\nPinned: ${format(was)}` : "";
        return (
          <g
            key={index}
            transform={`translate(0,${2 + (index + 0.5) * pitch})`}
            fontSize={labels.size}
            textAnchor="end"
            {...marking(id)}
            {...tooltip((description ?? `${label}: ${format(value)}`) + before)}
          >
            <rect
              x={labels.room}
              y={-pitch / 2}
              width={width - labels.room}
              height={pitch}
              fill="none"
              pointerEvents="all"
            />
            {reference && Number.isFinite(reference.low + reference.high) && (
              <rect
                x={x(reference.low)}
                y={0.5 - pitch / 2}
                width={Math.max(0, x(reference.high) - x(reference.low))}
                height={pitch - 1}
                fill={palette.accent}
                fillOpacity={0.22}
              />
            )}
            {Number.isFinite(value) && !dots && (
              <rect
                x={Math.min(x(0), x(value))}
                y={-pitch * (pinned ? 0.42 : 0.32)}
                width={Math.abs(x(value) - x(0))}
                height={pitch * (pinned ? 0.52 : 0.64)}
                fill={colour}
              />
            )}
            {reference && Number.isFinite(reference.mean) && (
              <path
                d={`M${x(reference.mean)},${0.5 - pitch / 2}v${pitch - 1}`}
                stroke={palette.accent}
                strokeWidth={1.2}
              />
            )}
            {before && (
              <g data-pinned fill={palette.paper} stroke={palette.muted} strokeWidth={0.8}>
                {dots ? (
                  <circle cx={x(was)} r={3.5} />
                ) : (
                  <rect
                    x={Math.min(x(0), x(was))}
                    y={pitch * 0.16}
                    width={Math.abs(x(was) - x(0))}
                    height={pitch * 0.22}
                  />
                )}
              </g>
            )}
            {interval?.every(Number.isFinite) && (
              <path
                d={`M${x(interval[0])},-3v6m0,-3H${x(interval[1])}m0,-3v6`}
                fill="none"
                stroke={palette.ink}
                strokeWidth={0.9}
              />
            )}
            {Number.isFinite(value) && dots && <circle cx={x(value)} r={4} fill={colour} />}
            {overruns[index].map((side) => {
              const end = x(side * Infinity);
              const outwards = end > x.range()[0] ? 1 : -1;
              return (
                <path
                  key={side}
                  data-overrun
                  d={`M${end + 4 * outwards},0l${-8 * outwards},-6v12z`}
                  stroke={palette.paper}
                />
              );
            })}
            <text x={width - noteRoom - 2} dy="0.35em" fill={doubtful ? palette.muted : undefined}>
              {format(value)}
            </text>
            {note && (
              <text x={width - 2} dy="0.35em" fill={palette.muted}>
                {note}
              </text>
            )}
          </g>
        );
      })}
      {domain[0] <= 0 && domain[1] >= 0 && (
        <line x1={x(0)} x2={x(0)} y2={bottom} stroke={palette.muted} strokeWidth={0.7} />
      )}
      <MarkedBand items={bars} x={labels.room} y={2} pitch={pitch} side="left" length={width - labels.room - 0.5} />
      <BottomAxis ticks={numberTicks(x, 60, props.tickFormat)} scale={x} y={bottom} width={width} />
      <AxisTitle lines={title} x={width - 2} y={bottom + 32} textAnchor="end" />
    </Canvas>
  );
}

/** Horizontal bars with their values, and intervals where there are any. */
export function Ranking(props: Props): ReactElement | null {
  const { muted } = usePalette();
  const readings = readingsOf(props.bars);
  const pinned = usePinned(["bars", props.label, props.axisLabel], () => readings);
  useMoves(pinned && movesOfReadings(pinned, readings, props.format));
  if (props.bars.length === 0) return null;
  const before = pinned && valuesByKey(pinned);
  const values = before && readings.map(({ key }) => before.get(key) ?? NaN);
  return (
    <>
      <Measured>{(room) => <Drawing room={room} props={props} pinned={values} />}</Measured>
      {pinned && <Legend entries={[{ label: "Pinned", colour: muted, mark: props.dots ? "ring" : "outline" }]} />}
    </>
  );
}
