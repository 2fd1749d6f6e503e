import type { ReactElement } from "react";
import { shareAsPercent } from "../../../charts/format";
import { shortfall, shortfallRolling as rollingShortfall } from "../../../engine/analyses/yardsticks";
import { descendingOrder } from "../../../engine/numerics/statistics";
import { SettingsForm } from "../../../shell/controls/SettingsForm";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { useViewDates } from "../../../shell/use-dates";
import { ViewPage } from "../../../shell/view/ViewPage";
import { useAnalysis } from "../../../study/use-analysis";
import { BankRankings } from "./BankRankings";
import { BanksByDate } from "./BanksByDate";
import { CapitalTable } from "./CapitalTable";
import type { Shortfall } from "./measures";
import { SHORTFALL_METHOD } from "./method";
import { SimilarityMatrix } from "./SimilarityMatrix";
import { StressComposite } from "./StressComposite";
import { SystemTotals } from "./SystemTotals";
import { TotalsOverTime } from "./TotalsOverTime";

function finding({ series, mes, deltaCoVaR, srisk, total }: Shortfall, banks: Banks): string {
  const leader = (values: number[]): string => banks.name(series[descendingOrder(values)[0]]);
  const loss = shareAsPercent(1);
  const largest = Math.max(...srisk.filter(Number.isFinite));
  const capital =
    total.srisk > 0
      ? `; ${leader(srisk)} holds ${shareAsPercent(0)(largest / total.srisk)} of the capital shortfall in a crash`
      : total.srisk === 0
        ? "; no bank would lack capital in a crash"
        : "";
  return (
    `On the market's worst days the average bank loses ${loss(total.mes)}, and ${leader(mes)} the most, ${loss(Math.max(...mes))}; ` +
    `distress at ${leader(deltaCoVaR)} goes with the deepest market losses${capital}.`
  );
}

export default function ShortfallView(): ReactElement {
  const job = useAnalysis(shortfall);
  const history = useAnalysis(rollingShortfall);
  const dates = useViewDates("shortfall");
  const banks = useBanks();
  const settings = (
    <SettingsForm analysis={rollingShortfall} first={["market", "quantile", "window"]} hide={["transform"]} />
  );
  return (
    <ViewPage job={job} finding={(result) => finding(result, banks)} method={SHORTFALL_METHOD} settings={settings}>
      <BankRankings job={job} />
      {!job.problem && <SystemTotals job={job} />}
      <TotalsOverTime job={history} dates={dates} />
      {!history.problem && <BanksByDate job={history} dates={dates} />}
      <StressComposite dates={dates} />
      {!job.problem && <SimilarityMatrix job={job} />}
      {Number.isFinite(job.result?.total.srisk) && <CapitalTable job={job} />}
    </ViewPage>
  );
}
