import type { ComponentProps, ReactElement, ReactNode } from "react";
import {
  conflictsOf,
  connectedness,
  uncheckedModel,
  type Approach,
  type ModelSettings,
} from "../../../engine/analyses/spillovers";
import { fieldInfo } from "../../../engine/settings/fields";
import type { Fields } from "../../../engine/settings/parse";
import { Select, Switch } from "../../../shell/controls/inputs";
import { Setting, setSetting, SettingsForm } from "../../../shell/controls/SettingsForm";
import { useStep } from "../../../shell/use-step";
import { withSetting } from "../../../study/settings";
import { changeChoices } from "../../../study/store";
import { useSettings } from "../../../study/use-analysis";

const ESTIMATOR_KEYS: Record<ModelSettings["estimator"], string[]> = {
  "least-squares": [],
  "elastic-net": ["penalty", "mix"],
  quantile: ["quantile"],
};
/** A week and a month of trading days, and a horizon long enough to tell them apart. */
const USUAL_BANDS = { bounds: [5, 20], horizon: 100 };

export const WHEN_TO_USE: Record<Approach, string> = {
  "diebold-yilmaz": "The usual table, to compare with most papers.",
  joint: "For a total that counts shocks shared by several banks only once.",
  "extended-joint": "For the joint total, with a table that adds up to it.",
  "r-squared": "To part the same day from the days before, with no horizon to choose.",
};

/** These have one sign, so there are no good and bad days. */
export const UNSIGNED = ["abs-return", "parkinson", "garman-klass"];

/** The settings that do not go with this approach as they stand. */
function conflictsWith(approach: Approach, settings: ModelSettings): string[] {
  const model = uncheckedModel({ ...settings, approach }, settings.lags === 0 ? 0 : 1);
  return Object.keys(conflictsOf(model));
}

export function optionsOf(schema: Fields[string]): [string, string][] {
  const { control } = fieldInfo(schema);
  return control.kind === "choice" ? Object.entries(control.options) : [];
}

/** Choosing an approach takes back the settings that it cannot have. */
function ApproachChoice({ schema }: { schema: Fields[string] }): ReactElement {
  const settings = useSettings(connectedness);
  const { words } = useStep();
  const choose = (approach: Approach): void =>
    changeChoices((choices) =>
      conflictsWith(approach, settings).reduce(
        (next, key) => withSetting(next, connectedness, key, undefined),
        withSetting(choices, connectedness, "approach", approach),
      ),
    );
  const options = optionsOf(schema) as [Approach, string][];
  const { approach } = settings;
  return (
    <div>
      <Select label="Approach" value={approach} options={options} onChange={choose} />
      <p className="hint">{words(WHEN_TO_USE[approach])}</p>
    </div>
  );
}

/** A choice with other options than its declaration's. */
function OwnOptions({ name, options }: { name: "lags" | "transform"; options: [string, string][] }): ReactElement {
  const schema = connectedness.fields[name];
  const { label, help } = fieldInfo(schema);
  const { words } = useStep();
  return (
    <Select
      {...{ label, help: words(help) }}
      value={String(useSettings(connectedness)[name] ?? "")}
      options={options.map(([key, text]): [string, string] => [key, words(text)])}
      onChange={(text) => setSetting(connectedness, name, text === "" ? undefined : schema.parse(text))}
    />
  );
}

function BandSettings(): ReactElement {
  const { bands = [], horizon } = useSettings(connectedness);
  const split = (on: boolean): void => {
    const lengthens = on && horizon < USUAL_BANDS.horizon;
    const next = lengthens ? USUAL_BANDS.horizon : undefined;
    changeChoices((choices) => {
      const banded = withSetting(choices, connectedness, "bands", on ? USUAL_BANDS.bounds : undefined);
      return lengthens || (!on && horizon === USUAL_BANDS.horizon)
        ? withSetting(banded, connectedness, "horizon", next)
        : banded;
    });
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

/** What has no effect, or is impossible, beside the other settings. One that a link has set wrongly stays, to be mended. */
function unusedBy(settings: ModelSettings, withBands: boolean): string[] {
  const { approach, estimator, transform, asymmetry, lags } = settings;
  const unused = [
    ...Object.entries(ESTIMATOR_KEYS).flatMap(([name, keys]) => (name === estimator ? [] : keys)),
    ...(approach === "diebold-yilmaz" ? [] : ["decomposition", "bands"]),
    ...(approach === "r-squared" ? ["horizon", "estimator", "responses"] : []),
    ...(!asymmetry && UNSIGNED.includes(transform ?? "") ? ["asymmetry"] : []),
    ...(typeof lags === "number" ? ["maxLags"] : []),
  ];
  const wrong = conflictsWith(approach, settings);
  return [...unused.filter((key) => !wrong.includes(key)), ...(withBands ? [] : ["bands"])];
}

/** The form of a spillover analysis, which offers only what goes together. */
export function ModelForm<Declared extends Fields>({
  analysis,
  first = [],
  hide = [],
  custom: given,
  withBands = false,
  children,
}: ComponentProps<typeof SettingsForm<Declared>> & { withBands?: boolean }): ReactElement {
  const settings = useSettings(connectedness);
  const { fields } = analysis;
  const custom: Record<string, ReactNode> = {
    ...given,
    approach: <ApproachChoice schema={fields.approach} />,
    bands: <BandSettings />,
  };
  if (settings.approach === "r-squared" && fields.lags === connectedness.fields.lags) {
    custom.lags = <OwnOptions name="lags" options={[["0", "None"], ...optionsOf(fields.lags)]} />;
  }
  if (settings.asymmetry) {
    const signed = optionsOf(fields.transform).filter(([key]) => !UNSIGNED.includes(key));
    custom.transform = <OwnOptions name="transform" options={[["", "The method's own"], ...signed]} />;
  }
  const leading = [...new Set([...first, "approach", "estimator", ...ESTIMATOR_KEYS[settings.estimator]])];
  return (
    <SettingsForm
      analysis={analysis}
      first={leading.filter((key) => key in fields)}
      hide={[...hide, ...unusedBy(settings, withBands)]}
      custom={custom as ComponentProps<typeof SettingsForm<Declared>>["custom"]}
    >
      {children}
    </SettingsForm>
  );
}
