import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { SIMULATED_OUTLINE } from "./simulated";
import { withStudyHead } from "./site-head";

const PAGE = readFileSync("index.html", "utf8");
const headOf = (html: string, choices: object) =>
  withStudyHead(html, { ...SIMULATED_OUTLINE, choices: { ...SIMULATED_OUTLINE.choices, ...choices } });

test("the study's words replace the page's own, and stay text", () => {
  const html = headOf(PAGE, { title: "</title><b>$&", notes: "Unused", front: { abstract: 'A "b">\n$1 <i>' } });
  expect(html).toContain("<title>&#60;/title&#62;&#60;b&#62;$&#38;</title>");
  expect(html.split('content="A &#34;b&#34;&#62; $1 &#60;i&#62;"')).toHaveLength(3);
  expect(html).not.toMatch(/Who passes risk|content="Spillscope"/);
  expect(html.match(/[<>]/g)).toEqual(PAGE.match(/[<>]/g));
  expect(headOf(html, { title: "Next" })).toBe(headOf(PAGE, { title: "Next" }));
});
