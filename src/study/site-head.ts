import { escaped } from "../exports/markup";
import type { StudyOutline } from "./study";

const LONGEST_DESCRIPTION = 300;

/** The page's HTML with the study's title and description, for search engines and previews of links, which run no script. */
export function withStudyHead(html: string, { source, choices }: StudyOutline): string {
  const title = choices.title.trim() || source.label;
  const { abstract, authors } = choices.front ?? {};
  const about =
    abstract?.trim() || choices.notes.trim() || `${title}${authors ? `, by ${authors}` : ""}: an interactive study.`;
  const letters = [...about.replace(/\s+/g, " ")];
  const description =
    letters.length > LONGEST_DESCRIPTION ? `${letters.slice(0, LONGEST_DESCRIPTION - 1).join("")}…` : letters.join("");
  // By functions, since `$` means something in a replacement's text.
  return html
    .replace(/<title>[^<]*/, () => `<title>${escaped(title)}`)
    .replace(
      /(<meta\s+(?:name|property)="(?:og:)?(title|description)"\s+content=")[^"]*/g,
      (_, start: string, part: string) => start + escaped(part === "title" ? title : description),
    );
}
