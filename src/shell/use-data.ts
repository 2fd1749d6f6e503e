import { useMemo } from "react";
import type { MarketData } from "../engine/data/dataset";
import { dayFromIso } from "../engine/data/dates";
import { datasetAsOf } from "../engine/sample/as-of";
import { useStudy } from "../study/store";

export function useAsOf(): string | undefined {
  return useStudy(({ choices: { shared } }) =>
    Number.isNaN(dayFromIso(String(shared.asOf))) ? undefined : String(shared.asOf),
  );
}

/** The data up to the as-of date. Views read these, never the study's own, so that nothing later is drawn. */
export function useData(): MarketData {
  const data = useStudy((study) => study.data);
  const asOf = useAsOf();
  return useMemo(() => {
    try {
      return datasetAsOf(data, asOf);
    } catch {
      // Every figure says that there is no data yet.
      return { values: data.values, panel: { dates: data.panel.dates.subarray(0, 1), names: [], columns: [] } };
    }
  }, [data, asOf]);
}
