import { defineConfig } from "vite";

export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: "build/cli",
    target: "node20",
    // One flat folder, so that paths relative to `import.meta.url` hold in every chunk.
    rolldownOptions: {
      input: ["src/cli/main.ts", "src/cli/thread.ts"],
      output: { chunkFileNames: "[name]-[hash].js" },
    },
  },
});
