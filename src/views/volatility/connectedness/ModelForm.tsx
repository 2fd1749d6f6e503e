import type { ComponentProps, ReactElement } from "react";
import { connectedness, type ModelSettings } from "../../../engine/analyses/spillovers";
import type { Fields } from "../../../engine/settings/parse";
import { Switch } from "../../../shell/controls/inputs";
import { Setting, setSetting, SettingsForm } from "../../../shell/controls/SettingsForm";
import { useSettings } from "../../../study/use-analysis";

const ESTIMATOR_KEYS: Record<ModelSettings["estimator"], string[]> = {
  "least-squares": [],
  "elastic-net": ["penalty", "mix"],
  quantile: ["quantile"],
};
/** A week and a month of trading days, and a horizon long enough to tell them apart. */
const USUAL_BANDS = { bounds: [5, 20], horizon: 100 };

function BandSettings(): ReactElement {
  const { bands = [], horizon } = useSettings(connectedness);
  const split = (on: boolean): void => {
    setSetting(connectedness, "bands", on ? USUAL_BANDS.bounds : undefined);
    if (on && horizon < USUAL_BANDS.horizon) setSetting(connectedness, "horizon", USUAL_BANDS.horizon);
    if (!on && horizon === USUAL_BANDS.horizon) setSetting(connectedness, "horizon", undefined);
  };
  return (
    <>
      <Switch
        label="Split by frequency"
        help="Split the spillovers by how long their shocks last. This lengthens the horizon to 100 days."
        value={bands.length > 0}
        onChange={split}
      />
      {bands.length > 0 && <Setting analysis={connectedness} name="bands" />}
    </>
  );
}

/** The form of a spillover analysis, with only the chosen estimator's own settings. */
export function ModelForm<Declared extends Fields>({
  analysis,
  first = [],
  hide = [],
  withBands,
  children,
}: ComponentProps<typeof SettingsForm<Declared>> & { withBands?: boolean }): ReactElement {
  const shown = ESTIMATOR_KEYS[useSettings(connectedness).estimator];
  const unused = Object.values(ESTIMATOR_KEYS)
    .flat()
    .filter((key) => !shown.includes(key));
  return (
    <SettingsForm analysis={analysis} first={[...first, "estimator", ...shown]} hide={[...hide, ...unused, "bands"]}>
      {withBands && <BandSettings />}
      {children}
    </SettingsForm>
  );
}
