const ACT = "(?:click|double-click|tap|point at|hover|drag|press|zoom in|show the data|open all)\\b";
const LATER_HINT = new RegExp(`(?:[,;:] (?:or |and |then |so )?| (?:or|and) )${ACT}.*$`, "i");
const WHOLE_HINT = new RegExp(`^${ACT}|^(?:To|For|Until) [^,]*, ${ACT}|\\b(?:by|on|with) a click\\b`, "i");

/** A text without its hints on what to click, which mean nothing on paper. */
export function withoutHints(text: string): string {
  return text
    .split(/(?<=[.?!]) (?=\p{Lu})/u)
    .filter((sentence) => !WHOLE_HINT.test(sentence))
    .map((sentence) => sentence.replace(LATER_HINT, "."))
    .join(" ");
}
