import { scaleLinear } from "d3";
import type { ReactElement } from "react";
import { BottomAxis, dateTicks, PeriodShading } from "../../charts/axes";
import { Canvas, Measured } from "../../charts/Canvas";
import { usePalette } from "../../charts/colours";
import { DateCursor, type DaySpan } from "../../charts/DateCursor";
import { dateInWords } from "../../charts/format";
import { dayFromIso, isoFromDay } from "../../engine/data/dates";
import { setChoices, useStudy } from "../../study/store";
import type { NamedPeriod } from "../../study/study";
import { useAsOf } from "../use-data";
import { useActivePeriod, usePeriods } from "../use-dates";
import { addPeriods, unusedPeriodName } from "./periods";

const [TOP, BOTTOM] = [16, 20];

/** The named periods along the data's dates. A click chooses one, and a drag makes a new one. */
export function Timeline(): ReactElement {
  const days = useStudy((study) => study.data.panel.dates);
  const periods = usePeriods();
  const active = useActivePeriod();
  const asOf = useAsOf();
  const { accent, shade, muted, noise } = usePalette();
  const periodAt = (day: number): NamedPeriod | undefined =>
    periods.findLast(({ from, to }) => dayFromIso(from) <= day && day <= dayFromIso(to));
  const create = (span: DaySpan | undefined): void => {
    if (!span) return;
    const name = unusedPeriodName(periods);
    addPeriods([{ name, from: isoFromDay(span[0]), to: isoFromDay(span[1]) }]);
    setChoices({ period: name });
  };
  const draw = (width: number): ReactElement => {
    const x = scaleLinear([days[0], Math.max(days[0] + 1, days[days.length - 1])], [1, width - 1]).clamp(true);
    const known = asOf ? x(dayFromIso(asOf)) : Infinity;
    const [start, end] = (active ? [x(dayFromIso(active.from)), x(dayFromIso(active.to))] : x.range()).map((at) =>
      Math.min(at, known),
    );
    return (
      <Canvas width={width} height={BOTTOM + 19} label="Timeline of the periods">
        {periods.length === 0 && <rect x={1} y={2} width={width - 2} height={BOTTOM - 2} fill={shade} />}
        {periods.length === 0 && (
          <text x={6} y={13} fontSize={10} fill={muted}>
            Drag here to mark out a period
          </text>
        )}
        <PeriodShading periods={periods} scale={x} top={TOP} bottom={BOTTOM} />
        <rect x={start} y={BOTTOM - 3} width={Math.max(2, end - start)} height={3} fill={accent} />
        {asOf && <rect x={known} y={2} width={width - 1 - known} height={BOTTOM - 2} fill={noise} opacity={0.35} />}
        <BottomAxis ticks={dateTicks(x)} scale={x} y={BOTTOM} width={width} />
        <DateCursor
          scale={x}
          top={2}
          bottom={BOTTOM}
          describe={(day) =>
            `${dateInWords(isoFromDay(day))}\n${periodAt(day) ? `Click for ${periodAt(day)?.name}, or drag` : "Drag"} to mark out a period`
          }
          onZoom={create}
          onPick={(day) => setChoices({ period: periodAt(day) === active ? undefined : periodAt(day)?.name })}
        />
      </Canvas>
    );
  };
  return (
    <div className="timeline">
      <Measured>{draw}</Measured>
    </div>
  );
}
