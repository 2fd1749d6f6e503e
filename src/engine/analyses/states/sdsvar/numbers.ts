import { decimalEvidence, readNumber } from "../../../import/cells/numbers";

/** A column of the bank table as numbers, NaN where a cell holds none. The whole column decides whether 1,250 is large. */
export function numbersInColumn(cells: string[]): number[] {
  const evidence = cells.map(decimalEvidence);
  const votes = (mark: string): number => evidence.filter((found) => found === mark).length;
  const decimal = votes("comma") > votes("point") ? "comma" : "point";
  return cells.map((cell) => readNumber(cell, decimal) ?? NaN);
}
