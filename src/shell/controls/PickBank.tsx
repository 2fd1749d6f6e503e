import type { ReactElement } from "react";
import { setChoices, useStudy } from "../../study/store";
import { useBanks } from "../use-banks";
import { Select } from "./inputs";

/** Picks a bank by keyboard, as a click on it in a figure does. */
export function PickBank({ label }: { label: string }): ReactElement {
  const banks = useBanks();
  const picked = useStudy((study) => study.choices.picked);
  return (
    <Select
      label={label}
      value={banks.chosen.find((ticker) => ticker === picked) ?? ""}
      options={[["", "No bank"], ...banks.chosen.map((ticker): [string, string] => [ticker, banks.name(ticker)])]}
      onChange={(ticker) => setChoices({ picked: ticker || undefined })}
    />
  );
}
