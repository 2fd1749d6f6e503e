import type { ValueKind } from "../../data/dataset";
import { presentValues, type Panel } from "../../data/panel";
import { correlation, quantile } from "../../numerics/statistics";
import { fieldKind, PRICE_KINDS } from "../cells/fields";
import { spread } from "../grid";

/** Prices rarely move this much, in logs, from one value to the next, even a year apart. */
const RESTLESS = 0.35;
const MOST_VALUES = 1000;

function kindOfColumn(column: Float64Array): ValueKind | undefined {
  const values = presentValues(column)
    .subarray(0, MOST_VALUES)
    .filter((value) => value !== 0);
  if (values.length === 0) return undefined;
  const negative = values.filter((value) => value < 0).length / values.length;
  const sizes = values.map(Math.abs);
  if (negative < 0.1 || (negative < 0.5 && quantile(sizes, 0.5) > 5)) {
    const steps = sizes.subarray(1).map((size, at) => Math.abs(Math.log(size / sizes[at])));
    return steps.length >= 20 && quantile(steps, 0.5) > RESTLESS ? "series" : "prices";
  }
  const persistent = values.length > 20 && correlation(values.subarray(1), values.subarray(0, -1)) > 0.7;
  return negative < 0.9 && quantile(sizes, 0.9) < 0.5 && !persistent ? "returns" : "series";
}

/** What a table holds: by its field's name where that tells, else by what most of its columns look like. */
export function inferValueKind(panel: Panel, field: string | undefined): ValueKind {
  const kind = fieldKind(field ?? "");
  if (kind === "logReturns") return "log-returns";
  if (kind === "returns") return "returns";
  if (kind && [...PRICE_KINDS, "open", "high", "low", "cap"].includes(kind)) return "prices";
  const votes = spread(panel.columns, 60).map(kindOfColumn);
  const count = (candidate: ValueKind): number => votes.filter((vote) => vote === candidate).length;
  return (["prices", "returns", "series"] as const).toSorted((a, b) => count(b) - count(a))[0];
}
