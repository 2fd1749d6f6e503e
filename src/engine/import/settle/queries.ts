import { RANGE_PANELS, type ValueKind } from "../../data/dataset";
import { selectSeries, type Panel } from "../../data/panel";
import { quantile } from "../../numerics/statistics";
import { fieldKind } from "../cells/fields";
import { behaviourOf, stepsApart, usualStep, type Behaviour } from "../values/behaviour";
import type { UsedTable } from "./used-table";

/** A column among prices that does not behave like them. It is left out until the user takes it. */
export interface Query {
  series: string;
  reason: string;
  isTaken: boolean;
  values: Float64Array;
}

const UNLIKE: Partial<Record<Behaviour, string>> = {
  restless: "jumps about like a volume, not like the other columns' prices",
  signed: "is often negative, like a change or a return, unlike the other columns' prices",
};
/** Two classes of one bank's shares are further apart than the second of these. */
const IN_STEP = { namedAlike: 0.15, unrelated: 0.03 };
const FAR_LARGER = 100;
/** A troubled bank moves more than its peers, but not this many times more, month after month. */
const FAR_MORE_RESTLESS = 5;

const lastOf = (column: Float64Array): number => column.findLast((value) => value > 0) ?? NaN;

/** Whose cap or ratio the column is: it follows that one step for step, and extends its name or dwarfs it. */
function ownerOf({ names, columns }: Panel, at: number, levels: number[]): string | undefined {
  const words = (name: string): string =>
    ` ${name
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, " ")
      .trim()} `;
  return names.find((name, other) => {
    const ratio = levels[at] / levels[other];
    const isNamedAlike =
      names[at].length > name.length &&
      names[at].toLowerCase().includes(name.toLowerCase()) &&
      words(names[at]).includes(words(name));
    if (ratio === 1 || !(isNamedAlike || ratio > FAR_LARGER)) return false;
    const limit = isNamedAlike ? IN_STEP.namedAlike : IN_STEP.unrelated;
    return stepsApart(columns[at], columns[other], limit) < limit;
  });
}

function behavioursOf({ columns }: Panel): Behaviour[] {
  const behaviours = columns.map(behaviourOf);
  if (!behaviours.includes("restless")) return behaviours;
  const calm = quantile(columns.filter((_, at) => behaviours[at] === "price").map(usualStep), 0.5);
  return behaviours.map((own, at) =>
    own === "restless" && usualStep(columns[at]) < FAR_MORE_RESTLESS * calm ? "price" : own,
  );
}

/** Sets aside the columns of a price table that are no prices. No list of headings would know them all. */
export function queryColumns({ reading, options }: UsedTable, given: ValueKind | undefined): void {
  const { data } = reading;
  if (!data || data.panel.names.length < 2 || options.edition === 1 || options.keep) return;
  // A heading such as "Close" vouches for its columns, and so do a long table's rows.
  if (reading.decisions.layout === "long" || options.field || fieldKind(reading.decisions.field ?? "")) return;
  const { panel } = data;
  const behaviours = behavioursOf(panel);
  if (!behaviours.includes("price")) return;
  // Volumes may outnumber the prices, and make the table look like ready-made series. Those are not whole numbers.
  const isPriceOrVolume = (column: Float64Array, at: number): boolean =>
    behaviours[at] === "price" || (behaviours[at] === "restless" && column.every((value) => !(value % 1)));
  if (data.values === "series" && behaviours.includes("restless") && panel.columns.every(isPriceOrVolume))
    data.values = "prices";
  if ((given ?? data.values) !== "prices") return;
  const levels = panel.columns.map(lastOf);
  reading.queries = panel.names.flatMap((series, at) => {
    const owner = behaviours[at] === "price" ? ownerOf(panel, at, levels) : undefined;
    const reason = owner ? `follows ${owner} step for step, like its market value or a ratio` : UNLIKE[behaviours[at]];
    const isTaken = options.take === true || options.take?.includes(series) === true;
    return reason ? [{ series, reason, isTaken, values: panel.columns[at] }] : [];
  });
  const dropped = reading.queries.filter(({ isTaken }) => !isTaken).map(({ series }) => series);
  const kept = panel.names.filter((name) => !dropped.includes(name));
  for (const part of ["panel", ...RANGE_PANELS] as const) if (data[part]) data[part] = selectSeries(data[part], kept);
  for (const account of reading.columns)
    if (account.use === "read" && dropped.includes(account.series[0])) account.use = "queried";
}
