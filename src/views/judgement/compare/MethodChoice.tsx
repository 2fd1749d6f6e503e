import type { ReactElement } from "react";
import { compare, BANK_MEASURES, DEFAULT_METHODS, METHOD_IDS } from "../../../engine/analyses/judgement";
import { Switch } from "../../../shell/controls/inputs";
import { setSetting } from "../../../shell/controls/SettingsForm";
import { useMethods } from "./use-sources";

/** Which rankings count. The last one cannot be switched off. */
export function MethodChoice(): ReactElement {
  const methods = useMethods();
  const toggle = (toggled: string, on: boolean): void => {
    const next = METHOD_IDS.filter((id) => (id === toggled ? on : methods.includes(id)));
    if (next.length > 0) setSetting(compare, "methods", next.join() === DEFAULT_METHODS.join() ? undefined : next);
  };
  return (
    <div className="form" role="group" aria-label="Methods in the consensus">
      <span className="hint">Methods in the consensus</span>
      {METHOD_IDS.map((id) => (
        <Switch
          key={id}
          label={BANK_MEASURES[id].name}
          help={BANK_MEASURES[id].meaning}
          value={methods.includes(id)}
          onChange={(on) => toggle(id, on)}
        />
      ))}
    </div>
  );
}
