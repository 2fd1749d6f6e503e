export type PrintLabels = "names" | "tickers";

let labels: PrintLabels | undefined;

/**
 * Set while a figure is drawn for paper, where no label may be cut. It is not a context because layouts are plain
 * functions, which the views' own drawings call too.
 */
export function printLabels(): PrintLabels | undefined {
  return labels;
}

/** `draw` must be synchronous, so that nothing on the screen is laid out meanwhile. */
export function whilePrinting<Drawn>(wanted: PrintLabels, draw: () => Drawn): Drawn {
  labels = wanted;
  try {
    return draw();
  } finally {
    labels = undefined;
  }
}
