import type { ReactElement } from "react";
import { create } from "zustand";

interface Pointer {
  clientX: number;
  clientY: number;
}

const tooltipStore = create<Pointer & { text?: string; words?(text: string): string }>(() => ({
  clientX: 0,
  clientY: 0,
}));

/** The page has one tooltip for all figures, so it is told the study's words apart from them. */
export function wordTooltips(words: (text: string) => string): void {
  tooltipStore.setState({ words });
}

/** `text` may have several lines. */
export function showTooltip({ clientX, clientY }: Pointer, text: string | undefined): void {
  tooltipStore.setState({ clientX, clientY, text });
}

export function hideTooltip(): void {
  tooltipStore.setState({ text: undefined });
}

/** Spread on a mark to give it a tooltip. */
export function tooltip(text: string | undefined): { onPointerMove(event: Pointer): void; onPointerOut(): void } {
  return { onPointerMove: (event) => showTooltip(event, text), onPointerOut: hideTooltip };
}

/** The page's one tooltip, which opens towards the middle of the screen. */
export function Tooltip(): ReactElement | null {
  const { clientX, clientY, text, words } = tooltipStore();
  if (!text) return null;
  const { clientWidth, clientHeight } = document.documentElement;
  const across = clientX < clientWidth / 2 ? { left: clientX + 14 } : { right: clientWidth - clientX + 14 };
  const down = clientY < clientHeight * 0.7 ? { top: clientY + 14 } : { bottom: clientHeight - clientY + 14 };
  return (
    <div role="tooltip" className="tooltip" style={{ ...across, ...down }}>
      {words?.(text) ?? text}
    </div>
  );
}
