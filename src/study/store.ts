import { useCallback } from "react";
import { create } from "zustand";
import type { BankTable } from "../engine/data/bank-table";
import { withValue } from "./settings";
import type { Choices, ChoiceValue, Study } from "./study";

export const studyStore = create<{ study?: Study }>(() => ({}));

function opened(study: Study | undefined): Study {
  if (!study) throw new Error("No study is open.");
  return study;
}

/** Views are drawn only while a study is open. The selector must return a part of the study, not a new object. */
export function useStudy<Part>(select: (study: Study) => Part): Part {
  return studyStore((state) => select(opened(state.study)));
}

export function currentStudy(): Study {
  return opened(studyStore.getState().study);
}

export function openStudy(study: Study): void {
  studyStore.setState({ study });
}

export function changeChoices(change: (choices: Choices) => Choices): void {
  const study = currentStudy();
  openStudy({ ...study, choices: change(study.choices) });
}

export function setChoices(changes: Partial<Choices>): void {
  changeChoices((choices) => ({ ...choices, ...changes }));
}

/** Marks the table as edited, since the study's files no longer give it. */
export function changeBanks(change: (banks: BankTable) => BankTable): void {
  const study = currentStudy();
  const options = withValue(study.choices.options, "banks.edited", true);
  openStudy({ ...study, banks: change(study.banks), choices: { ...study.choices, options } });
}

export function setOption(key: string, value: ChoiceValue | undefined): void {
  changeChoices((choices) => ({ ...choices, options: withValue(choices.options, key, value) }));
}

type Widened<Value> = Value extends number
  ? number
  : Value extends boolean
    ? boolean
    : Value extends string
      ? string
      : Value;

/**
 * How a figure is shown, kept in the study so that links and files reproduce it. `key` is `view.option`.
 * A stored value of another type than `initial` is ignored; check anything finer where it is used.
 */
export function useOption<Value extends ChoiceValue>(
  key: string,
  initial: Value,
): [Widened<Value>, (value: Widened<Value> | undefined) => void] {
  const stored = useStudy((study) => study.choices.options[key]);
  const set = useCallback(
    (value: Widened<Value> | undefined) => setOption(key, value as ChoiceValue | undefined),
    [key],
  );
  return [(typeof stored === typeof initial ? stored : initial) as Widened<Value>, set];
}

/** An option that is one of the keys of `labels`; the first is the default. */
export function useChoiceOption<Key extends string>(
  key: string,
  labels: Record<Key, string>,
): [Key, (value: Key) => void] {
  const keys = Object.keys(labels) as Key[];
  const [stored, set] = useOption<string>(key, keys[0]);
  return [keys.find((candidate) => candidate === stored) ?? keys[0], set];
}
