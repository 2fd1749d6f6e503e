import type { ReactElement } from "react";
import { scenario, writeShocks } from "../../../engine/analyses/today";
import { Select } from "../../../shell/controls/inputs";
import { useBanks } from "../../../shell/use-banks";
import { useData } from "../../../shell/use-data";
import type { MethodNote } from "../../../shell/view/exhibits";
import { FigureRow } from "../../../shell/view/Figure";
import { ViewPage } from "../../../shell/view/ViewPage";
import { useChoiceOption } from "../../../study/store";
import { useAnalysis } from "../../../study/use-analysis";
import { RangeRecord, SimilarDays } from "./Evidence";
import { BankMoves, GroupMoves } from "./Moves";
import "./scenario.css";
import { UNITS } from "./ScenarioBars";
import { ScenarioNetwork } from "./ScenarioNetwork";
import { ShockControls, useShocks } from "./ShockControls";
import { scenarioFinding } from "./wording";

const METHOD: MethodNote = {
  steps: [
    "S is the mean product of the last 250 days' log returns, each day weighing 0.97 times the next. A day is taken to be a multivariate Student t with ν = 4 and scale V = S(ν − 2)/ν. Given the log returns x of m shocked series s, another bank k has this centre and squared scale:",
    {
      formula: String.raw`\mu_k = V_{ks}V_{ss}^{-1}x, \qquad \sigma_k^2 = (V_{kk} - V_{ks}V_{ss}^{-1}V_{sk})\,\frac{\nu + x'V_{ss}^{-1}x}{\nu + m}`,
    },
    "Its range holds the middle 80% of a t distribution with ν + m degrees of freedom, so a rarer shock has a wider one. A group's range is that of a portfolio of its banks. A move within two standard errors of zero has no clear tie.",
    "The market is the study's market column, or else the banks' mean. The record refits the model on the eve of every past fall, with the banks that have since failed.",
  ],
  departures: [],
  sources: [],
};

export default function ScenarioView(): ReactElement {
  const banks = useBanks();
  const { panel } = useData();
  const job = useAnalysis(scenario, { skipRecord: true });
  // The record does not depend on the shocks' sizes, so a drag must not ask for it again.
  const sizeless = writeShocks(useShocks().map(({ name }) => ({ name, percent: -10 })));
  const record = useAnalysis(scenario, { shock: sizeless, skipRecord: false });
  const [chosenUnit, setUnit] = useChoiceOption("scenario.unit", UNITS);
  const { result } = job;
  const hasMoney = result?.others.loss !== undefined;
  const unit = hasMoney ? chosenUnit : "percent";
  return (
    <ViewPage job={job} finding={(shown) => scenarioFinding(shown, banks.name)} method={METHOD}>
      <ShockControls choices={result?.series ?? banks.chosen.filter((ticker) => panel.names.includes(ticker))} />
      <FigureRow>
        <BankMoves
          {...{ job, unit }}
          controls={hasMoney && <Select label="In" value={unit} options={UNITS} onChange={setUnit} />}
        />
        {!job.problem && (
          <div className="figures evidence">
            {(result?.groups?.length ?? 0) > 1 && <GroupMoves {...{ job, unit }} />}
            <SimilarDays job={job} />
            <RangeRecord job={record} />
          </div>
        )}
      </FigureRow>
      {result && result.series.length > 2 && <ScenarioNetwork job={job} />}
    </ViewPage>
  );
}
