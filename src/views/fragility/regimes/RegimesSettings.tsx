import type { ReactElement } from "react";
import { regimes, varFields, type RegimesSettings as Settings } from "../../../engine/analyses/fragility";
import { CheckList, Select } from "../../../shell/controls/inputs";
import { setSetting, Setting, SettingsForm } from "../../../shell/controls/SettingsForm";
import { useStudy } from "../../../study/store";
import { useSettings } from "../../../study/use-analysis";
import { EXTENTS, useExtent } from "./fitted-dates";

type Key = keyof Settings;

const GRANGER_KEYS: Key[] = ["controls", "test", "level", "correction"];
const VAR_KEYS = Object.keys(varFields) as Key[];

/** Shows only what the chosen measure uses. */
export function RegimesSettings(): ReactElement {
  const { measure, regressorColumns, transform } = useSettings(regimes);
  const columns = useStudy((study) => study.data.regressors?.names);
  const [extent, setExtent] = useExtent();
  const unused: Key[] = [
    ...(measure === "granger" ? [] : GRANGER_KEYS),
    // Co-movement may have set one that this model refuses.
    ...(transform ? [] : (["transform"] as const)),
    ...(measure === "tvc" ? (["excessOver"] as const) : VAR_KEYS),
  ];
  return (
    <SettingsForm
      analysis={regimes}
      first={["measure", "window", "archLags", "bankIndex", "market", "excessOver", "controls"]}
      hide={[...unused, "regressorUse", "regressorColumns", "regressorDelay"]}
    >
      <Select label="Fit on" value={extent} options={EXTENTS} onChange={setExtent} />
      {columns ? (
        <>
          <Setting analysis={regimes} name="regressorUse" />
          <CheckList
            label="Regressor columns"
            options={columns.map((name) => [name, name])}
            value={regressorColumns ?? columns}
            onChange={(names) =>
              setSetting(regimes, "regressorColumns", names.length === columns.length ? undefined : names)
            }
          />
          <Setting analysis={regimes} name="regressorDelay" />
        </>
      ) : (
        <p className="hint">For the balance-sheet check, load a quarterly file and use it as “Further regressors”.</p>
      )}
    </SettingsForm>
  );
}
