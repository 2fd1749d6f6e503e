import type { ReactElement, SVGProps } from "react";
import { usePalette } from "./colours";
import { useWords } from "./surroundings";
import { wrapped } from "./text";

export const TITLE_PITCH = 13;

/** An axis' title in the study's words, on as many lines as it needs. */
export function useTitleLines(title: string | undefined, room: number): string[] {
  const words = useWords();
  return title ? wrapped(words(title), room) : [];
}

/** `y` is the first line's. */
export function AxisTitle({
  lines,
  y,
  ...place
}: { lines: string[]; y: number } & Pick<SVGProps<SVGTextElement>, "x" | "textAnchor">): ReactElement {
  const { muted } = usePalette();
  return (
    <g fill={muted}>
      {lines.map((line, at) => (
        <text key={at} y={y + at * TITLE_PITCH} {...place}>
          {line}
        </text>
      ))}
    </g>
  );
}
