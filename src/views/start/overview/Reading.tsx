import type { ReactElement, ReactNode } from "react";
import { useWords } from "../../../charts/surroundings";

/** A figure's own finding, above its drawing. The text is exported with it, and the children are not. */
export function Reading({ text, children }: { text: string; children?: ReactNode }): ReactElement {
  const words = useWords();
  return (
    <div className="figure-reading">
      <p data-chart-text>{words(text)}</p>
      {children}
    </div>
  );
}
