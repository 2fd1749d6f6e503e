import type { ReactElement } from "react";
import { scenario, writeShocks } from "../../../engine/analyses/today";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { useAnalysis } from "../../../study/use-analysis";
import { bankMoves, movesTable, ScenarioBars } from "../../start/scenario/ScenarioBars";
import { scenarioCaption, type Scenario } from "../../start/scenario/wording";

const FALL = -10;
const WORST = 6;

export function IfItFalls({ bank }: { bank: string }): ReactElement {
  const banks = useBanks();
  const job = useAnalysis(scenario, { shock: writeShocks([{ name: bank, percent: FALL }]), skipRecord: true });
  return (
    <Figure<Scenario>
      title="What comes with a fall"
      job={job}
      caption={(result) => scenarioCaption(result, banks.name)}
      table={(result) => movesTable(bankMoves(result, "percent", banks), "percent", "Bank")}
      notes={() => [
        "The largest moves that usually come on the same day, with the range of 8 times in 10. They are not the fall's effects.",
      ]}
      height={160}
    >
      {(result) => (
        <ScenarioBars
          label="The other banks' likely moves"
          moves={bankMoves(result, "percent", banks).slice(0, WORST)}
          unit="percent"
        />
      )}
    </Figure>
  );
}
