import type { ReactElement } from "react";
import { percent } from "../../../charts/format";
import { DECOMPOSITIONS, sensitivity } from "../../../engine/analyses/spillovers";
import { counted } from "../../../engine/words";
import { CheckList } from "../../../shell/controls/inputs";
import { setSetting } from "../../../shell/controls/SettingsForm";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { ViewPage } from "../../../shell/view/ViewPage";
import { useAnalysis, useSettings } from "../../../study/use-analysis";
import { ElasticNetOffer } from "../connectedness/ElasticNetOffer";
import { ModelForm } from "../connectedness/ModelForm";
import type { Sensitivity } from "./captions";
import { Effects } from "./Effects";
import { EveryRun } from "./EveryRun";
import { SENSITIVITY_METHOD } from "./method";
import { RankRange } from "./RankRange";
import { TotalRange } from "./TotalRange";

function finding({ runs, total, ranks, own, series, mattersMost }: Sensitivity, banks: Banks): string {
  const leader = own.rank.indexOf(1);
  const worst = ranks[leader].high;
  const cause = (setting: string | null): string => (setting ? `, moved most by the ${setting}` : "");
  return (
    `Over ${counted(runs.length, "run")} the TVC ranges from ${percent(1)(total.low)} to ${percent(1)(total.high)}${cause(mattersMost.total)}; ` +
    `the top transmitter, ${banks.name(series[leader])}, ${worst === 1 ? "is first in all of them" : `ranks from 1 to ${worst}`}` +
    `${mattersMost.ranks ? `, and ranks depend most on the ${mattersMost.ranks}` : ""}.`
  );
}

export default function SensitivityView(): ReactElement {
  const banks = useBanks();
  const job = useAnalysis(sensitivity);
  const { decompositionGrid } = useSettings(sensitivity);
  const settings = (
    <ModelForm
      analysis={sensitivity}
      first={["lagGrid", "horizonGrid", "windowGrid", "lags", "horizon", "decomposition", "transform"]}
      hide={["decompositionGrid"]}
    >
      <CheckList
        label="Decompositions tried"
        help="The study's own is always tried."
        options={Object.entries(DECOMPOSITIONS)}
        value={decompositionGrid}
        onChange={(kinds) => setSetting(sensitivity, "decompositionGrid", kinds)}
      />
    </ModelForm>
  );
  return (
    <ViewPage job={job} finding={(result) => finding(result, banks)} method={SENSITIVITY_METHOD} settings={settings}>
      <ElasticNetOffer jobs={[job]} />
      <TotalRange job={job} />
      {job.result && (
        <>
          <Effects job={job} />
          <RankRange job={job} />
          <EveryRun job={job} />
        </>
      )}
    </ViewPage>
  );
}
