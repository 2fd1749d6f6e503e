import type { VarWorkspace } from "../../../kernels/var-workspace";
import { indices, mean, sum } from "../../../numerics/statistics";
import { marginsOf, withMargins, type Margins, type Spillovers } from "./spillovers";

/** The R² approach's parts, which add up to the whole. Own lags are on the lagged table's diagonal. */
export interface Timing<Part> {
  contemporaneous?: Part;
  lagged?: Part;
}

/** Lastrapes and Wiesen (2021): the generalized table, with margins that count shared shocks once. */
function jointSpillovers(table: number[][], from: number[]): Spillovers {
  const generalized = marginsOf(table);
  const total = mean(from);
  const to = generalized.to.map((sent) => (sent * total) / generalized.total);
  return { table, from, to, net: to.map((sent, bank) => sent - from[bank]), total };
}

/** Balcilar, Gabauer and Umar (2021): each row is scaled to the joint share. */
function extendedJointSpillovers(table: number[][], from: number[]): Spillovers {
  return withMargins(
    table.map((row, receiver) => {
      const scale = from[receiver] / sum(row.filter((_, source) => source !== receiver));
      return row.map((share, source) => (source === receiver ? 100 - from[receiver] : share * scale));
    }),
  );
}

/** Balli, Balli, Dang and Gabauer (2023). */
function rSquaredSpillovers(workspace: VarWorkspace): Spillovers & Timing<Spillovers> {
  const { seriesCount, lags } = workspace.shape;
  const banks = indices(seriesCount);
  const over = (first: number, last: number): Spillovers =>
    withMargins(
      banks.map((receiver) =>
        banks.map((source) => {
          let part = 0;
          for (let lag = first; lag <= last; lag++) part += workspace.partOfRSquared(receiver, source, lag);
          return part;
        }),
      ),
    );
  return { ...over(0, lags), contemporaneous: over(0, 0), lagged: over(1, lags) };
}

/** The table and margins of a solved workspace, by its approach. */
export function spilloversIn(workspace: VarWorkspace): Spillovers & Timing<Spillovers> {
  const { approach } = workspace.shape;
  if (!approach) return withMargins(workspace.table());
  if (approach === "r-squared") return rSquaredSpillovers(workspace);
  const combine = approach === "joint" ? jointSpillovers : extendedJointSpillovers;
  return combine(workspace.table(), workspace.explainedJointly());
}

/** As `spilloversIn`, without building a table where none is needed. */
export function marginsIn(workspace: VarWorkspace): Margins & Timing<Margins> {
  if (workspace.shape.approach) return spilloversIn(workspace);
  const banks = indices(workspace.shape.seriesCount);
  const to = banks.map((bank) => workspace.columnSum(bank) - workspace.share(bank, bank));
  const from = banks.map((bank) => 100 - workspace.share(bank, bank));
  return { from, to, net: to.map((sent, bank) => sent - from[bank]), total: mean(from) };
}
