import regular from "@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf?url";
import semibold from "@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf?url";
import { jsPDF } from "jspdf";
import { svg2pdf } from "svg2pdf.js";
import { POINTS_PER_CM, svgOf, type Drawing } from "./figure-image";

/** A PDF's own fonts know little beyond English, so the page's is embedded, in the TrueType form that jsPDF reads. */
const FAMILY = "Inter";
const FACES = { normal: regular, bold: semibold };

/** As a string of bytes. The browser gets it too, since it measures the texts. */
async function loadFace(weight: keyof typeof FACES): Promise<string> {
  const response = await fetch(FACES[weight]).catch(() => undefined);
  if (!response?.ok) throw new Error("its font could not be fetched. Check your connection, or take the SVG");
  const bytes = await response.arrayBuffer();
  document.fonts.add(await new FontFace(FAMILY, bytes, { weight }).load());
  return Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join("");
}

const loaded: Partial<Record<keyof typeof FACES, string>> = {};

/** One page, the size of the drawing, with lines and text as vectors. */
export async function pdfOf(drawing: Drawing, title: string, centimetres: number): Promise<Blob> {
  const width = centimetres * POINTS_PER_CM;
  const height = (width * drawing.height) / drawing.width;
  const pdf = new jsPDF({
    ...{ unit: "pt", format: [width, height], orientation: width > height ? "landscape" : "portrait" },
    ...{ compress: true, putOnlyUsedFonts: true, floatPrecision: 5 },
  });
  for (const weight of ["bold", "normal"] as const) {
    pdf.addFileToVFS(`${weight}.ttf`, (loaded[weight] ??= await loadFace(weight)));
    pdf.addFont(`${weight}.ttf`, FAMILY, weight);
  }
  const svg = new DOMParser().parseFromString(svgOf(drawing, "").normalize("NFC"), "image/svg+xml").documentElement;
  // jsPDF would drop such a character, and the rest of its line, without a word.
  const font = pdf.setFont(FAMILY, "normal").getFont().metadata as { characterToGlyph(code: number): number };
  const missing = [...new Set(svg.textContent)].filter(
    (sign) => sign.trim() && !font.characterToGlyph(sign.codePointAt(0) ?? 0),
  );
  if (missing.length > 0)
    throw new Error(`its font lacks ${missing.slice(0, 5).join(" ")}. Label it with tickers, or take the SVG or PNG`);
  svg.setAttribute("font-family", FAMILY);
  for (const heavy of svg.querySelectorAll("[font-weight]"))
    heavy.setAttribute("font-weight", Number(heavy.getAttribute("font-weight")) < 600 ? "normal" : "bold");
  await svg2pdf(svg, pdf, { width, height });
  return pdf.setProperties({ title, creator: "Spillscope" }).output("blob");
}
