import { useStudy } from "../../../study/store";

/** For a figure that has a meaning only for returns. Empty unless the data are ready-made series. */
export function useSeriesAsReturnsWarning(): string[] {
  const readyMade = useStudy((study) => study.data.values === "series");
  return readyMade
    ? ["These data are ready-made series, and are taken here to be returns. If they are not, load the banks' prices."]
    : [];
}
