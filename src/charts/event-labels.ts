import { textWidth } from "./text";

export const LABEL_SIZE = 10;
const GAP = 5;

export interface EventPlace {
  name: string;
  /** Counted over all of the study's events, so that it is the same in every chart. */
  number: number;
  at: number;
}

export interface EventLabel<Event> {
  text: string;
  start: number;
  end: number;
  events: Event[];
  /** The text is the name itself, and needs no key. */
  named: boolean;
}

/**
 * One row of labels between `left` and `right` that never touch: an event's name where it fits and `names` allows,
 * else its number, and one range of numbers for events that crowd each other.
 */
export function labelEvents<Event extends EventPlace>(
  events: Event[],
  [left, right]: number[],
  names: boolean,
): EventLabel<Event>[] {
  const numbered = (crowd: Event[]): EventLabel<Event> => {
    const [first, last] = [crowd[0], crowd[crowd.length - 1]];
    const text = first === last ? String(first.number) : `${first.number}–${last.number}`;
    const width = textWidth(text, LABEL_SIZE);
    const start = Math.max(left, Math.min(right - width, (first.at + last.at - width) / 2));
    return { text, start, end: start + width, events: crowd, named: false };
  };
  const labels: EventLabel<Event>[] = [];
  for (const event of events) {
    let label = numbered([event]);
    while (labels.length > 0 && label.start < labels[labels.length - 1].end + GAP)
      label = numbered([...labels.splice(-1)[0].events, ...label.events]);
    labels.push(label);
  }
  if (!names) return labels;

  const edges = (label: EventLabel<Event>): number[] => [label.start, label.end, ...label.events.map(({ at }) => at)];
  for (const [index, { events: crowd }] of labels.entries()) {
    if (crowd.length > 1) continue;
    const [{ name, at }] = crowd;
    const width = textWidth(name, LABEL_SIZE);
    const from = index > 0 ? Math.max(...edges(labels[index - 1])) + 2 * GAP : left;
    const to = index + 1 < labels.length ? Math.min(...edges(labels[index + 1])) - 2 * GAP : right;
    const start = [at + 3, at - 3 - width].find((place) => place >= from && place + width <= to);
    if (start !== undefined) labels[index] = { text: name, start, end: start + width, events: crowd, named: true };
  }
  return labels;
}
