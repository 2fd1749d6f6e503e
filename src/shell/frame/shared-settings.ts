import { withShared } from "../../study/settings";
import { changeChoices } from "../../study/store";
import type { ChoiceValue } from "../../study/study";

/** Sets these for every view, as one change. */
export function setShared(values: Record<string, ChoiceValue | undefined>): void {
  changeChoices((choices) =>
    Object.entries(values).reduce((next, [key, value]) => withShared(next, key, value), choices),
  );
}
