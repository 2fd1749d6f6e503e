import type { Choices } from "../../study/study";

function singularOf(plural: string): string {
  return /(series|species)$/.test(plural)
    ? plural
    : plural
        .replace(/ices$/, (ending) => (/indices$/i.test(plural) ? "ex" : ending))
        .replace(/(?<=[^aeiou])ies$/, "y")
        .replace(/(?<=ss|x|[cs]h)es$|(?<!s)s$/, "");
}

function pluralOf(singular: string): string {
  return singular.replace(/(?<=[^aeiou])y$/, "ie").replace(/(s|x|[cs]h)$/, "$1e") + "s";
}

/** From "market, markets", or from either form of a regular word. Undefined for none, or for banks. */
export function nounIn(text: string): Choices["noun"] {
  const [first, second] = text.split(/[,/]/).flatMap((word) => word.trim() || []) as (string | undefined)[];
  if (!first) return undefined;
  const isPlural = /[^su]s$/.test(first);
  const noun = second
    ? { one: first, many: second }
    : { one: isPlural ? singularOf(first) : first, many: isPlural ? first : pluralOf(first) };
  return noun.one === "bank" && noun.many === "banks" ? undefined : noun;
}
