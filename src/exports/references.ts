export interface Reference {
  /** The citation as it was given. */
  text: string;
  key: string;
  /** "Diebold and Yilmaz (2012)" */
  short: string;
  bibtex: string;
}

const INITIALS = String.raw`\p{Lu}\.(?:[ -]{1,2}\p{Lu}\.)*`;
const AUTHOR = new RegExp(String.raw`([^,.()]+), (${INITIALS})`, "gu");
const CITATION = new RegExp(
  String.raw`^(?<authors>(?:[^,.()]+, ${INITIALS}(?:,? and |, )?)+) (?:\((?<year>\d{4})[a-z]?\)\. )?(?<title>.+?)(?:(?:\.|(?<=\?)) (?<outlet>\p{Lu}.*?))?\.?$`,
  "u",
);
const JOURNAL = /^(?<journal>[^\d]+?)(?:,? (?<volume>\d+)(?:\((?<number>[^)]+)\))?(?:, (?<pages>\d+(?:–\d+)?))?)?$/;

const bibText = (text: string): string => text.replace(/[&%$#_]/g, "\\$&").replaceAll("–", "--");

function outletFields(outlet = ""): [kind: string, fields: Record<string, string | undefined>] {
  const [, rest = outlet, doi] = /^(.*?)[,.]? doi:(\S+)$/.exec(outlet) ?? [];
  const paper =
    /^(?<institution>.*?),? (?<type>(?:Working|Discussion|Staff) (?:Paper|Report)) (?:No\. )?(?<number>\S+)$/.exec(
      rest,
    );
  if (paper) return ["techreport", { ...paper.groups, doi }];
  const journal = /\b(Press|Springer|Wiley|package|arXiv|[Ww]orking paper)\b/.test(rest)
    ? undefined
    : JOURNAL.exec(rest);
  return journal ? ["article", { ...journal.groups, doi }] : ["misc", { howpublished: rest, doi }];
}

const keyWord = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[^A-Za-z\d]/g, "")
    .toLowerCase();

/** Reads "Surname, A. B. and Other, C. (2012). Title. Journal, 28(1), 57–66." Any other form is kept whole, as a note. */
function referenceOf(text: string): Reference {
  const { authors = "", year, title, outlet } = CITATION.exec(text)?.groups ?? {};
  const people = [...authors.matchAll(AUTHOR)].map(([, surname, initials]) => ({
    surname: surname.trim().replace(/^and /, ""),
    initials,
  }));
  const surnames = people.map(({ surname }) => surname);
  const topic = keyWord((title ?? text).split(/[\s:]+/).find((word) => !/^(a|an|the|on)$/i.test(word)) ?? "");
  const key = `${keyWord(surnames[0] ?? "")}${year ?? ""}${topic}`;
  const [kind, fields] = title ? outletFields(outlet) : ["misc", { note: text }];
  const author = people.map(({ surname, initials }) => `${surname}, ${initials}`).join(" and ");
  const lines = Object.entries({ author, title: title && `{${title}}`, year, ...fields }).flatMap(([name, value]) =>
    value ? [`  ${name} = {${name === "doi" ? value : bibText(value)}}`] : [],
  );
  const who = surnames.length > 2 ? `${surnames[0]} et al.` : surnames.join(" and ");
  return {
    ...{ text, key, short: who ? who + (year ? ` (${year})` : "") : text.split(".")[0] },
    bibtex: `@${kind}{${key},\n${lines.join(",\n")}\n}`,
  };
}

/** In alphabetical order. A work that is cited in several forms is given once, in the fullest. */
export function referencesOf(citations: string[]): Reference[] {
  const fullestLast = citations.toSorted((a, b) => a.length - b.length).map(referenceOf);
  return [...new Map(fullestLast.map((one) => [one.key, one])).values()].sort((a, b) =>
    a.text.localeCompare(b.text, "en"),
  );
}

export function bibtexOf(citations: string[]): string {
  return referencesOf(citations)
    .map(({ bibtex }) => `${bibtex}\n`)
    .join("\n");
}
