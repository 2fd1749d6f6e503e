import type { ReactElement } from "react";
import regimes from "../../engine/analyses/regimes";
import { ViewPage } from "../../shell/view/ViewPage";
import { useAnalysis, useSettings } from "../../study/use-analysis";
import { EstimateTables } from "./EstimateTables";
import { useFittedDates } from "./fitted-dates";
import { REGIMES_METHOD } from "./method";
import { RegimesSettings } from "./RegimesSettings";
import { RobustnessCheck } from "./RobustnessCheck";
import { StressHistory } from "./StressHistory";
import { VerdictGrid } from "./VerdictGrid";
import { finding } from "./wording";

export default function RegimesView(): ReactElement {
  // Spelling these two out makes this the same job as the grid's cell.
  const { measure, window } = useSettings(regimes);
  const job = useAnalysis(regimes, { measure, window, ...useFittedDates() });
  return (
    <ViewPage job={job} finding={finding} method={REGIMES_METHOD} settings={<RegimesSettings />}>
      <StressHistory job={job} />
      {!job.problem && <EstimateTables job={job} />}
      {Boolean(job.result?.regressors.length) && <RobustnessCheck job={job} />}
      <VerdictGrid />
    </ViewPage>
  );
}
