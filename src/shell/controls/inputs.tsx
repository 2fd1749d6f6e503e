import { useId, useState, type ReactElement, type ReactNode } from "react";
import type { Slider as SliderRange } from "../../engine/settings/fields";
import { usePaced } from "./use-paced";

interface Labelled {
  label: string;
  help?: string;
}

interface SelectProps<Key extends string> extends Labelled {
  value: Key;
  /** Values and their names, as a record or, where the values are users' text, as pairs. */
  options: Record<Key, string> | [Key, string][];
  onChange(value: Key): void;
}

export function Select<Key extends string>({ label, help, value, options, onChange }: SelectProps<Key>): ReactElement {
  const id = useId();
  const pairs = Array.isArray(options) ? options : Object.entries<string>(options);
  return (
    <div className="field" title={help}>
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.target.value as Key)}>
        {!pairs.some(([key]) => key === value) && <option value={value}>{value}</option>}
        {pairs.map(([key, name]) => (
          <option key={key} value={key}>
            {name}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Switch({
  label,
  help,
  value,
  onChange,
}: Labelled & { value: boolean; onChange(value: boolean): void }): ReactElement {
  return (
    <label className="switch" title={help}>
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}

interface DraftProps {
  value: string;
  /** Takes the text and returns nothing, or returns why it cannot. */
  onCommit(text: string): string | undefined;
  id?: string;
  /** For an input with no visible label. */
  name?: string;
  type?: "text" | "date";
  placeholder?: string;
  list?: string;
}

/** Text that applies on Enter or on leaving it. Bad text stays in place with the reason, and changes nothing. */
export function DraftInput({ value, onCommit, name, ...attributes }: DraftProps): ReactElement {
  const [draft, setDraft] = useState<{ text: string; of: string; fault?: string }>();
  const current = draft?.of === value ? draft : undefined;
  const commit = (): void => {
    if (!current) return;
    const fault = current.text === value ? undefined : onCommit(current.text);
    setDraft(fault ? { ...current, fault } : undefined);
  };
  return (
    <>
      <input
        {...attributes}
        aria-label={name}
        aria-invalid={Boolean(current?.fault)}
        value={current?.text ?? value}
        onChange={(event) => setDraft({ text: event.target.value, of: value })}
        onBlur={commit}
        onKeyDown={(event) => event.key === "Enter" && commit()}
      />
      {current?.fault && (
        <span className="fault" role="alert">
          {current.fault}
        </span>
      )}
    </>
  );
}

export function TextField({
  label,
  help,
  children,
  ...draft
}: Labelled & DraftProps & { children?: ReactNode }): ReactElement {
  const id = useId();
  return (
    <div className={children ? "field with-slider" : "field"} title={help}>
      <label htmlFor={id}>{label}</label>
      <DraftInput id={id} {...draft} />
      {children}
    </div>
  );
}

interface SliderProps extends Labelled, SliderRange {
  value: number;
  /** The value in words, with its unit. */
  text: string;
  onChange(value: number): void;
}

export function Slider({ label, help, text, value, onChange, ...range }: SliderProps): ReactElement {
  const paced = usePaced(value, onChange);
  const id = useId();
  return (
    <div className="field with-slider" title={help}>
      <label htmlFor={id}>{label}</label>
      <span className="reading">{text}</span>
      <input id={id} type="range" {...range} {...paced} aria-valuetext={text} />
    </div>
  );
}

interface CheckListProps extends Labelled {
  options: [value: string, name: string][];
  value: string[];
  onChange(value: string[]): void;
}

/** Any number of many things, folded away until opened. */
export function CheckList({ label, help, options, value, onChange }: CheckListProps): ReactElement {
  const keys = options.map(([key]) => key);
  const toggle = (toggled: string, on: boolean): void =>
    onChange(keys.filter((key) => (key === toggled ? on : value.includes(key))));
  return (
    <details className="check-list" title={help}>
      <summary>{`${label}: ${keys.filter((key) => value.includes(key)).length || "none"}`}</summary>
      <div role="group" aria-label={label}>
        {options.map(([key, name]) => (
          <Switch key={key} label={name} value={value.includes(key)} onChange={(on) => toggle(key, on)} />
        ))}
      </div>
    </details>
  );
}
