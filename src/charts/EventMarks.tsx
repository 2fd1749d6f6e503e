import type { ReactElement } from "react";
import { isoFromDay } from "../engine/data/dates";
import type { Scale } from "./axes";
import { usePalette } from "./colours";
import { LABEL_SIZE, labelEvents } from "./event-labels";
import { dateInWords } from "./format";
import { useRemarks, useSurroundings, type NamedDay } from "./surroundings";
import { tooltip } from "./Tooltip";

const LANE = 13;

/** The room that `EventMarks` needs above a plot of these days. */
export function useEventLane([from, to]: number[]): number {
  return useSurroundings().events.some(({ day }) => day >= from && day <= to) ? LANE : 0;
}

const inWords = ({ name, day }: NamedDay): string => `${name}, ${dateInWords(isoFromDay(day))}`;

interface Props {
  scale: Scale;
  top: number;
  bottom: number;
  /** Small multiples number their events, and share the figure's key. */
  named?: boolean;
}

/** The study's named events: a dotted line each, labelled above the plot. */
export function EventMarks({ scale, top, bottom, named = true }: Props): ReactElement {
  const { ink } = usePalette();
  const [from, to] = scale.domain();
  const inView = useSurroundings()
    .events.map((event, index) => ({ ...event, number: index + 1, at: scale(event.day) }))
    .filter(({ day }) => day >= from && day <= to);
  const labels = labelEvents(inView, scale.range(), named);
  useRemarks(
    "key",
    labels.flatMap((label) => (label.named ? [] : label.events.map((event) => `${event.number}: ${inWords(event)}`))),
  );
  return (
    <g fontSize={LABEL_SIZE}>
      {labels.map(({ text, start, end, events, named: isName }) => (
        <g key={events[0].number} data-event {...tooltip(events.map(inWords).join("\n"))}>
          <path
            d={events.map(({ at }) => `M${at},${isName ? top - LANE + 2 : top}V${bottom}`).join("")}
            stroke={ink}
            strokeOpacity={0.6}
            strokeWidth={0.8}
            strokeDasharray="1.5 2.5"
            pointerEvents="none"
          />
          <text x={end < events[0].at ? end : start} y={top - 3} textAnchor={end < events[0].at ? "end" : "start"}>
            {text}
          </text>
        </g>
      ))}
    </g>
  );
}
