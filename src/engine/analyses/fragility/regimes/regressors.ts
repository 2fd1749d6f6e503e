import type { Dataset } from "../../../data/dataset";
import { carriedForward } from "../../../data/panel";
import { InputError } from "../../../errors";
import { mean } from "../../../numerics/statistics";
import { listInWords } from "../../../words";
import type { RegimesSettings } from "./settings";

export interface Regressor {
  name: string;
  values: Float64Array;
}

/** The lower-frequency panel on the sample's dates: on each, the last figure that had been published by then. */
export function furtherRegressors(
  { regressors: source, panel }: Dataset,
  { dates, banks }: { dates: Int32Array; banks: string[] },
  { regressorUse, regressorColumns, regressorDelay }: RegimesSettings,
): Regressor[] {
  if (!source || regressorUse === "none") return [];
  const unknown = regressorColumns?.filter((name) => !source.names.includes(name)) ?? [];
  if (unknown.length > 0) {
    throw new InputError(
      `The regressors have no column called ${listInWords(unknown)} (--regressor-columns). ` +
        `Choose among ${listInWords(source.names, 12)}.`,
    );
  }
  const byBank = source.names.filter((name) => panel.names.includes(name)).length > source.names.length / 2;
  const ofChosenBanks = source.names.filter((name) => banks.includes(name));
  const names = regressorColumns ?? (byBank && ofChosenBanks.length > 0 ? ofChosenBanks : source.names);
  const publishedBy = dates.map((day) => day - regressorDelay);
  const carried = names.map((name) => ({ name, values: carriedForward(source, name, publishedBy, Number.isFinite) }));
  if (carried.length < 2 || !(regressorUse === "mean" || (regressorUse === "auto" && byBank))) return carried;
  const means = new Float64Array(dates.length).map((_, row) =>
    mean(carried.map(({ values }) => values[row]).filter(Number.isFinite)),
  );
  return [{ name: `Mean of ${carried.length} columns`, values: means }];
}
