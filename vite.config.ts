import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import react from "@vitejs/plugin-react";
import { defineConfig, runnerImport, type Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";

/** Other hosts are open to `connect-src` alone, for the addresses that a user asks to fetch. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' data:",
  "connect-src 'self' https: http:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** In the page itself, because GitHub Pages cannot set headers. */
const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace(/<meta charset[^>]*>/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`),
};

/** A study file in public/ becomes the study that the site opens on. One that is damaged stops the build. */
function publishedStudy(): Plugin {
  let found: { name: string; bytes: Uint8Array } | undefined;
  return {
    name: "published-study",
    apply: "build",
    configResolved({ publicDir }) {
      const [name, ...others] = readdirSync(publicDir).filter((each) => each.endsWith(".spillscope.json"));
      if (others.length > 0)
        throw new Error(`public/ holds ${[name, ...others].join(" and ")}. Keep the one that the site should open on.`);
      if (name) found = { name, bytes: readFileSync(join(publicDir, name)) };
    },
    async transformIndexHtml(html) {
      if (!found) return html;
      const [{ module: files }, { module: head }] = await Promise.all([
        runnerImport<typeof import("./src/cli/study")>("./src/cli/study.ts"),
        runnerImport<typeof import("./src/study/site-head")>("./src/study/site-head.ts"),
      ]);
      return head.withStudyHead(html, files.readStudy(found));
    },
    generateBundle() {
      if (found) this.warn(`The site opens on ${found.name}. Once it is online, that study's data is public.`);
      this.emitFile({ type: "asset", fileName: "published.json", source: found?.bytes ?? "null" });
    },
  };
}

const offline = VitePWA({
  injectRegister: false,
  manifest: false,
  workbox: {
    globPatterns: ["**/*.{html,js,css,svg}", "**/*latin*.woff2"],
    navigateFallback: null,
    clientsClaim: true,
    inlineWorkboxRuntime: true,
    runtimeCaching: [
      {
        urlPattern: ({ sameOrigin, url }) => sameOrigin && /\/(published|catalogue)\.json$/.test(url.pathname),
        handler: "NetworkFirst",
        options: { cacheName: "spillscope-editable", networkTimeoutSeconds: 5 },
      },
      // The fonts of PDF figures are large, so they are kept only once one is exported.
      {
        urlPattern: ({ sameOrigin, url }) => sameOrigin && url.pathname.endsWith(".ttf"),
        handler: "CacheFirst",
        options: { cacheName: "spillscope-fonts" },
      },
    ],
  },
});

export default defineConfig({
  base: "./",
  plugins: [react(), contentSecurityPolicy, publishedStudy(), offline],
  worker: {
    format: "es",
    rolldownOptions: {
      // WebKit runs a worker's entry a second time if another script imports it, so the entry must export nothing.
      output: {
        codeSplitting: { groups: [{ name: "worker", tags: ["$initial"], test: (id) => !id.endsWith("-entry.ts") }] },
      },
      checks: { ineffectiveDynamicImport: false },
    },
  },
  build: {
    target: "es2023",
    chunkSizeWarningLimit: 700,
    assetsInlineLimit: 0,
    // jsPDF loads these for features that are never called.
    rolldownOptions: { external: ["html2canvas", "dompurify", "canvg"] },
  },
});
