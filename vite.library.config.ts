import { defineConfig } from "vite";

/** One build for Node and browsers alike, with its dependencies inside. */
export default defineConfig({
  publicDir: false,
  build: {
    lib: { entry: "src/library/index.ts", formats: ["es"], fileName: "index" },
    outDir: "build/library",
    target: "es2023",
    minify: false,
  },
});
