import { Fragment, type ReactElement, type ReactNode } from "react";
import type { Declaration } from "../../engine/analyses/analysis";
import { bankName, bankRole, groupingColumns, type Role } from "../../engine/data/bank-table";
import { fieldInfo } from "../../engine/settings/fields";
import type { Fields } from "../../engine/settings/parse";
import { withDefaults, withSetting } from "../../study/settings";
import { changeChoices, useStudy } from "../../study/store";
import type { ChoiceValue } from "../../study/study";
import { useSettings } from "../../study/use-analysis";
import { useStep } from "../use-step";
import { CheckList, Select, Switch, TextField } from "./inputs";
import { usePaced } from "./use-paced";

/** `undefined` restores the default. */
export function setSetting<Declared extends Fields>(
  analysis: Declaration<Declared>,
  key: keyof Declared & string,
  value: ChoiceValue | undefined,
): void {
  changeChoices((choices) => withSetting(choices, analysis, key, value));
}

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
/** The role that a list of series falls back on. */
const LISTED_ROLES: Record<string, Role | undefined> = { controls: "control", series: "bank" };

/** The control of one setting, drawn from its declaration. */
export function Setting<Declared extends Fields>({
  analysis,
  name,
}: {
  analysis: Declaration<Declared>;
  name: keyof Declared & string;
}): ReactElement {
  const value = useSettings(analysis)[name] as ChoiceValue | undefined;
  const banks = useStudy((study) => study.banks);
  const names = useStudy((study) => study.data.panel.names);
  const schema = analysis.fields[name];
  const { control, expects, absent = "none", default: initial, ...wording } = fieldInfo(schema);
  const { words } = useStep();
  const [label, help] = [wording.label, wording.help].map(words);
  const set = (next: ChoiceValue | undefined): void => setSetting(analysis, name, next);
  const commit = (text: string): string | undefined => {
    const parsed = schema.safeParse(text.trim() === "" ? undefined : text);
    if (!parsed.success) return `Must be ${expects}.`;
    set(text.trim() === "" ? undefined : (parsed.data as ChoiceValue));
  };
  const slider = control.kind === "number" ? control.slider : undefined;
  const resting = Number(value ?? slider?.min);
  const paced = usePaced(resting, set);
  const shown = slider && paced.value !== resting ? paced.value : value;
  const text = Array.isArray(shown) ? shown.join(", ") : String(shown ?? "");
  const select = (options: [string, string][]): ReactElement => (
    <Select
      {...{ label, help }}
      value={text}
      options={initial === undefined ? [["", capitalised(absent)], ...options] : options}
      onChange={commit}
    />
  );

  if (control.kind === "switch") return <Switch {...{ label, help }} value={value === true} onChange={set} />;
  if (control.kind === "choice")
    return select(Object.entries(control.options).map(([key, name]) => [key, words(name)]));
  if (control.kind === "grouping") return select(groupingColumns(banks).map((column) => [column, capitalised(column)]));
  if (control.kind === "series") {
    const options = names.map((ticker): [string, string] => [ticker, bankName(banks, ticker)]);
    if (!control.many) return select(options);
    const chosen = Array.isArray(value)
      ? value.map(String)
      : names.filter((ticker) => bankRole(banks, ticker) === LISTED_ROLES[name]);
    return <CheckList {...{ label, help, options }} value={chosen} onChange={set} />;
  }
  return (
    <TextField
      {...{ label, help }}
      type={control.kind === "date" ? "date" : "text"}
      value={text}
      placeholder={absent}
      onCommit={commit}
    >
      {slider && <input type="range" aria-label={`${label} slider`} {...slider} {...paced} />}
    </TextField>
  );
}

/** Set in the top bar for every view, or by the view itself. */
const ELSEWHERE = [
  "series",
  "from",
  "to",
  "periods",
  "asOf",
  "frequency",
  "sampleRule",
  "minCoverage",
  "calendar",
  "claims",
];
/** Shown only by the views that use them. */
const ON_REQUEST = ["market", "bankIndex", "controls"];

interface Props<Declared extends Fields> {
  analysis: Declaration<Declared>;
  /** Come first, in this order. Name `market`, `bankIndex` or `controls` here to show them. */
  first?: (keyof Declared & string)[];
  hide?: (keyof Declared & string)[];
  /** Drawn in place of those settings' own controls. */
  custom?: Partial<Record<keyof Declared & string, ReactNode>>;
  /** Further controls, above the folded ones. */
  children?: ReactNode;
}

/** An analysis' form. Settings apply as they move, and rare ones fold away. */
export function SettingsForm<Declared extends Fields>({
  analysis,
  first = [],
  hide = [],
  custom,
  children,
}: Props<Declared>): ReactElement {
  const others = Object.keys(analysis.fields).filter((key) => ![...ELSEWHERE, ...ON_REQUEST, ...first].includes(key));
  const keys = [...first, ...others].filter((key) => !hide.includes(key));
  const folded = keys.filter((key) => !first.includes(key) && fieldInfo(analysis.fields[key]).advanced);
  const controls = (names: string[]): ReactElement[] =>
    names.map((name) => (
      <Fragment key={name}>
        {custom && name in custom ? custom[name] : <Setting analysis={analysis} name={name} />}
      </Fragment>
    ));
  return (
    <div className="form">
      {controls(keys.filter((key) => !folded.includes(key)))}
      {children}
      <details>
        <summary>More settings</summary>
        <div className="form">
          {controls(folded)}
          <button
            type="button"
            onClick={() =>
              changeChoices((choices) =>
                withDefaults(
                  choices,
                  analysis,
                  keys.filter((key) => key !== "groupBy"),
                ),
              )
            }
          >
            Restore the defaults
          </button>
        </div>
      </details>
    </div>
  );
}
