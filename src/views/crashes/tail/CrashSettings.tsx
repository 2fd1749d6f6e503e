import type { ReactElement } from "react";
import { tail } from "../../../engine/analyses/crashes";
import { Select } from "../../../shell/controls/inputs";
import { setSetting, SettingsForm } from "../../../shell/controls/SettingsForm";
import { useSettings } from "../../../study/use-analysis";

const DEFINITIONS = { threshold: "A fixed loss", quantile: "One of its own worst losses" };
const FIRST_QUANTILE = 0.025;

export function CrashSettings({ hasOwnership }: { hasOwnership: boolean }): ReactElement {
  const { quantile, countries } = useSettings(tail);
  const used = quantile ? "quantile" : "threshold";
  return (
    <div className="form">
      <Select
        label="A crash is"
        help="A quantile gives calm and volatile banks the same number of crashes."
        options={DEFINITIONS}
        value={used}
        onChange={(next) => setSetting(tail, "quantile", next === "quantile" ? FIRST_QUANTILE : undefined)}
      />
      <SettingsForm
        analysis={tail}
        first={[used, "riskAdjusted", "market"]}
        hide={[
          used === "quantile" ? "threshold" : "quantile",
          "transform",
          "alternative",
          ...(hasOwnership || countries ? [] : (["countries"] as const)),
        ]}
      />
    </div>
  );
}
