import { useMemo } from "react";
import { inSteps, type Step } from "../engine/data/step";
import { analysedStep } from "../engine/sample/frequency";
import type { Frequency } from "../engine/sample/settings";
import { useStudy } from "../study/store";

export interface StepWords {
  step: Step;
  /** Rewords a text that was written for daily rows. Figures' frames do so themselves; their drawings must ask. */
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
  return useMemo(() => {
    const names =
      step === "day" ? [] : [...table.rows.flat(), ...[...periods, ...(events ?? [])].map(({ name }) => name)];
    return { step, words: (text) => inSteps(text, step, names) };
  }, [step, table, periods, events]);
}
