import { useCallback, useState, type ReactElement, type ReactNode } from "react";
import { useStore } from "zustand";
import { changedSettings, movesOfTable, UNMOVED } from "./moves";
import {
  RemarksContext,
  SurroundingsContext,
  type Pin,
  type RemarkKind,
  type Remarks,
  type Surroundings,
} from "./surroundings";
import type { Table } from "./table";

interface Props {
  surroundings: Surroundings;
  /** The figure's settings and data, to set against the pinned ones. Absent while it has no result. */
  shown?: { caption: string; table(): Table };
  children: ReactNode;
}

const MOST_PANELS_TOLD = 3;
const { compare } = new Intl.Collator("en", { numeric: true });

/** Where no chart can say what moved, the figure's table does. */
function pinInWords(pin: Pin, { caption, table }: NonNullable<Props["shown"]>, ofCharts: string[]): string {
  const moves = (ofCharts.length > 0 ? ofCharts : [movesOfTable(pin.cells, table())]).filter(
    (text) => text !== UNMOVED,
  );
  const settings = changedSettings(pin.caption, caption);
  if (moves.length === 0) return `${settings} ${UNMOVED}`;
  const others = moves.length > MOST_PANELS_TOLD ? " Other panels moved too." : "";
  return `${settings} ${moves.slice(0, MOST_PANELS_TOLD).join(" ")}${others} This describes the difference and does not test it.`;
}

/** Holds a figure's charts: gives them their surroundings, and writes their remarks beneath them. */
export function ChartFrame({ surroundings, shown, children }: Props): ReactElement {
  const [remarks, setRemarks] = useState<Record<string, Remarks | undefined>>({});
  const pin = useStore(surroundings.memory, (memory) => memory.pin);
  const tell = useCallback(
    (chart: string, said?: Remarks) => setRemarks((others) => ({ ...others, [chart]: said })),
    [],
  );
  const textsOf = (kind: RemarkKind): string[] => [
    ...new Set(Object.values(remarks).flatMap((said) => (said?.[0] === kind ? said[1] : []))),
  ];
  const lines = [textsOf("key").sort(compare).join(" · "), textsOf("axis").join(" ")];
  return (
    <SurroundingsContext value={surroundings}>
      <RemarksContext value={tell}>{children}</RemarksContext>
      {lines.filter(Boolean).map((line) => (
        <p key={line} className="panel-note" data-chart-text>
          {line}
        </p>
      ))}
      {pin && shown && (
        <p className="pin-note" role="status" data-chart-text>
          {surroundings.words(pinInWords(pin, shown, textsOf("moves")))}
        </p>
      )}
    </SurroundingsContext>
  );
}
