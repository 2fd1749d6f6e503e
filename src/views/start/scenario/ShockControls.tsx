import type { ReactElement } from "react";
import { MARKET, parseShocks, scenario, writeShocks, type Shock } from "../../../engine/analyses/today";
import { Select, Slider } from "../../../shell/controls/inputs";
import { setSetting } from "../../../shell/controls/SettingsForm";
import { useBanks } from "../../../shell/use-banks";
import { useStep } from "../../../shell/use-step";
import { useSettings } from "../../../study/use-analysis";

const SIZES = { min: 0.5, max: 60, step: 0.5 };
const FIRST_PERCENT = { market: -5, bank: -15 };

export function useShocks(): Shock[] {
  return parseShocks(useSettings(scenario).shock ?? "") ?? [];
}

/** A rise can come from a link or a study file, and stays one. */
function ShockSize({ percent, onChange }: { percent: number; onChange(percent: number): void }): ReactElement {
  const { words } = useStep();
  const [size, sign] = [Math.abs(percent), percent > 0 ? 1 : -1];
  return (
    <Slider
      label={words(`${sign > 0 ? "rises" : "falls"} in a day by`)}
      {...{ ...SIZES, max: Math.max(SIZES.max, size), value: size, text: `${size}%` }}
      onChange={(next) => onChange(sign * next)}
    />
  );
}

/** @param choices The banks that can be shocked. */
export function ShockControls({ choices }: { choices: string[] }): ReactElement {
  const banks = useBanks();
  const shocks = useShocks();
  const store = (next: Shock[]): void => setSetting(scenario, "shock", writeShocks(next));
  const nameOf = (name: string): string => (name === MARKET ? "The market" : banks.name(name));
  const named = (names: string[]): [string, string][] => names.map((name) => [name, nameOf(name)]);
  const free = [...new Set([MARKET, ...choices.toSorted((a, b) => nameOf(a).localeCompare(nameOf(b)))])].filter(
    (name) => !shocks.some((shock) => shock.name === name),
  );
  const fresh = (name: string): Shock => ({ name, percent: FIRST_PERCENT[name === MARKET ? "market" : "bank"] });
  return (
    <div className="shocks" role="group" aria-label="The scenario">
      {shocks.map((shock, at) => (
        <div key={at} className="row">
          <Select
            label={at === 0 ? "What if" : "and"}
            value={shock.name}
            options={named([shock.name, ...free])}
            onChange={(name) =>
              store(shocks.with(at, [name, shock.name].includes(MARKET) ? fresh(name) : { ...shock, name }))
            }
          />
          <ShockSize percent={shock.percent} onChange={(percent) => store(shocks.with(at, { ...shock, percent }))} />
          {shocks.length > 1 && (
            <button
              type="button"
              className="link"
              aria-label={`Remove ${nameOf(shock.name)}`}
              onClick={() => store(shocks.toSpliced(at, 1))}
            >
              Remove
            </button>
          )}
        </div>
      ))}
      {free.length > 1 && (
        <div className="row">
          <Select
            label="Add"
            value=""
            options={[["", "Another shock…"], ...named(free)]}
            onChange={(name) => store([...shocks, fresh(name)])}
          />
        </div>
      )}
    </div>
  );
}
