import { useMemo } from "react";
import { inSteps, type Step } from "../engine/data/step";
import { analysedStep } from "../engine/sample/frequency";
import type { Frequency } from "../engine/sample/settings";
import { reworded } from "../engine/words";
import { useStudy } from "../study/store";

export interface StepWords {
  step: Step;
  /** Rewords a text that was written for banks and daily rows. Figures' frames do so themselves; their drawings must ask. */
  words: (text: string) => string;
}

export function useStep(): StepWords {
  const dates = useStudy((study) => study.data.panel.dates);
  const table = useStudy((study) => study.banks);
  const periods = useStudy((study) => study.choices.periods);
  const events = useStudy((study) => study.choices.events);
  // Format 1 kept the frequency with the joint crashes alone.
  const frequency = useStudy(({ choices }) => choices.settings[choices.view]?.frequency ?? choices.shared.frequency);
  const step = useMemo(() => analysedStep(dates, frequency as Frequency | undefined), [dates, frequency]);
  const noun = useStudy((study) => study.choices.noun);
  const tickers = useStudy((study) => study.data.panel.names);
  return useMemo(() => {
    if (step === "day" && !noun) return { step, words: (text) => text };
    const names = [
      ...tickers,
      ...table.rows.flat().filter((cell) => cell !== "bank"),
      ...[...periods, ...(events ?? [])].map(({ name }) => name),
    ];
    const named = (text: string): string =>
      noun ? reworded(text, { banks: noun.many, bank: noun.one }, ["bank table", noun.many, noun.one, ...names]) : text;
    return { step, words: (text) => named(inSteps(text, step, names)) };
  }, [step, noun, tickers, table, periods, events]);
}
