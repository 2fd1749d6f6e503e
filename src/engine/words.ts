/** "A, B and C"; past `limit` names, "A, B and 7 more". */
export function listInWords(names: readonly string[], limit = 6): string {
  if (names.length > limit) return `${names.slice(0, limit - 1).join(", ")} and ${names.length - limit + 1} more`;
  return names.length < 2 ? names.join("") : `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
}

/** "1 bank", "2,300 banks". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  // toLocaleString would load the locale data, which takes longer than a small analysis.
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? singular : plural}`;
}

const escaped = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");

/** Swaps whole words, keeping a capital and mending "a" or "an", except within the `kept` phrases. */
export function reworded(text: string, words: Record<string, string>, kept: readonly string[]): string {
  const swapped = Object.keys(words)
    .map((word) => `[${word[0]}${word[0].toUpperCase()}]${word.slice(1)}`)
    .join("|");
  const holdsOne = new RegExp(swapped);
  if (!holdsOne.test(text)) return text;
  const phrases = kept.filter((phrase) => holdsOne.test(phrase)).sort((a, b) => b.length - a.length);
  const keeps = phrases.map(escaped).join("|") || "(?!)";
  const pattern = new RegExp(`${keeps}|\\b([Aa] )?(?!${keeps})(${swapped})\\b`, "g");
  return text.replace(pattern, (whole, article = "", word?: string) => {
    if (!word) return whole;
    const own = words[word.toLowerCase()];
    const before = /^[aeio]/i.test(own) ? String(article).replace(" ", "n ") : String(article);
    return before + (word === word.toLowerCase() ? own : own.charAt(0).toUpperCase() + own.slice(1));
  });
}
