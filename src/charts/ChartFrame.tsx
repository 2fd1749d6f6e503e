import { useCallback, useState, type ReactElement, type ReactNode } from "react";
import { RemarksContext, SurroundingsContext, type RemarkKind, type Remarks, type Surroundings } from "./surroundings";

const { compare } = new Intl.Collator("en", { numeric: true });

/** Holds a figure's charts: gives them their surroundings, and writes their remarks beneath them. */
export function ChartFrame({
  surroundings,
  children,
}: {
  surroundings: Surroundings;
  children: ReactNode;
}): ReactElement {
  const [remarks, setRemarks] = useState<Record<string, Remarks | undefined>>({});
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
    </SurroundingsContext>
  );
}
