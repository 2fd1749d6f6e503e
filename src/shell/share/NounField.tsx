import type { ReactElement } from "react";
import { setChoices, useStudy } from "../../study/store";
import { TextField } from "../controls/inputs";
import { nounIn } from "./noun";

const LONGEST = 60;

export function NounField(): ReactElement {
  const noun = useStudy((study) => study.choices.noun);
  return (
    <TextField
      label="Call the series"
      help='One and many, such as "market, markets".'
      placeholder="bank, banks"
      value={noun ? `${noun.one}, ${noun.many}` : ""}
      onCommit={(text) => (text.length > LONGEST ? "Use shorter words." : void setChoices({ noun: nounIn(text) }))}
    />
  );
}
