import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { ChartFrame } from "../../../charts/ChartFrame";
import { ThemeContext } from "../../../charts/colours";
import { whilePrinting } from "../../../charts/printing";
import { currentStudy } from "../../../study/store";
import type { Exhibit } from "../exhibits";
import { tickersByName, type PrintOptions } from "./print-options";

const MOST_WIDENINGS = 4;

function Drawn({ draw }: { draw(): ReactNode }): ReactNode {
  return draw();
}

function withTickers(words: (text: string) => string): (text: string) => string {
  const tickers = tickersByName(currentStudy());
  if (tickers.size === 0) return words;
  const names = [...tickers.keys()]
    .sort((a, b) => b.length - a.length)
    .map((name) => name.replace(/[.*+?^${}()|[\]\\]/g, "\\$&"));
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}])(${names.join("|")})(?![\\p{L}\\p{N}])`, "gu");
  return (text) => words(text).replace(pattern, (name) => tickers.get(name) ?? name);
}

/** How many times wider than its place the most cramped chart is. */
function crowding(stage: HTMLElement): number {
  const ratios = [...stage.querySelectorAll(".measured [data-chart]")].map(
    (chart) => chart.getBoundingClientRect().width / (chart.closest(".measured")?.clientWidth || Infinity),
  );
  return Math.max(1, ...ratios);
}

/**
 * Draws a figure anew, out of sight, laid out for `width` pixels and with nothing cut, and lets `read` copy it.
 * One that cannot fit is given the width that it needs.
 */
export function withPrinted<Copy>(
  exhibit: Exhibit,
  { width, theme, labels }: Pick<PrintOptions, "theme" | "labels"> & { width: number },
  read: (stage: HTMLElement) => Copy,
): Copy {
  const { drawing } = exhibit;
  if (!drawing) throw new Error("there is nothing drawn in this figure");
  const { words } = drawing.surroundings;
  const surroundings = { ...drawing.surroundings, words: labels === "tickers" ? withTickers(words) : words };
  const stage = document.body.appendChild(
    Object.assign(document.createElement("div"), { className: "stage", inert: true }),
  );
  const root = createRoot(stage);
  const draw = (room: number): void => {
    stage.style.width = `${room}px`;
    const figure = (
      <ThemeContext key={room} value={theme}>
        <ChartFrame surroundings={surroundings} shown={exhibit}>
          <Drawn draw={drawing.draw} />
        </ChartFrame>
      </ThemeContext>
    );
    flushSync(() => root.render(figure));
  };
  // What the page itself has yet to draw must not be drawn for print.
  flushSync(() => undefined);
  try {
    return whilePrinting(labels, () => {
      draw(width);
      for (let round = 0; round < MOST_WIDENINGS && crowding(stage) > 1.002; round++)
        draw(Math.ceil(stage.clientWidth * crowding(stage)) + 2);
      return read(stage);
    });
  } finally {
    root.unmount();
    stage.remove();
  }
}
