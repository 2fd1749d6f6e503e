import type { ReactElement } from "react";
import { check } from "../../../engine/analyses/data";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { useAnalysis } from "../../../study/use-analysis";

/** The data check's flags. With none, as for clean data and real crashes, the figure is left out. */
export function Faults(): ReactElement | null {
  const job = useAnalysis(check);
  const banks = useBanks();
  if (!job.result?.flags.length) return null;
  return (
    <Figure
      title="Possible faults"
      job={job}
      caption={() => "Load the files again to mend them"}
      table={({ flags }) => ({
        columns: [{ label: "Bank" }, { label: "What the data check found" }],
        rows: flags.map(({ series, message }) => [series ? banks.name(series) : "All", message]),
        ids: flags.map(({ series }) => series),
      })}
    />
  );
}
