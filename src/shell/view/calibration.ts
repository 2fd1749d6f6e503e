import verification from "../../../docs/verification.md?raw";

const QUIET_MARKETS = 4;

/** In words, the rows of the calibration table that belong to these analyses. The table stands once, in the docs. */
export function calibrationInWords(analyses: string[]): string[] {
  const rows = verification
    .split("\n")
    .map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim().replaceAll("`", "")),
    )
    .filter((cells) => cells.length === QUIET_MARKETS + 5 && analyses.includes(cells[0]));
  const share = (cell: string): string => cell.replace(" ±", "% ±");
  return rows.map(([, id, ...cells]) => {
    const alarms = cells.slice(0, QUIET_MARKETS).sort((a, b) => parseFloat(a) - parseFloat(b));
    const [effect, found, runs] = cells.slice(QUIET_MARKETS);
    return (
      `The claim "${id}" held by mistake in at most ${share(alarms[QUIET_MARKETS - 1])} of ${runs} runs of each of four simulated markets ` +
      `where no bank affects another. It found a planted effect (${effect}) in ${share(found)}.`
    );
  });
}
