import { defineConfig } from "vite";

// The mode names the page. Pages are built apart, so that serving one exposes nothing of another.
export default defineConfig(({ mode: page }) => ({
  root: page,
  // Relative addresses keep working behind a proxy that adds a path prefix.
  base: "./",
  esbuild: { jsx: "automatic", jsxImportSource: "preact" },
  build: {
    outDir: `../../../../target/classes/dev/dutybot/web/miniapp/pages/${page}`,
    emptyOutDir: true,
    assetsDir: `${page}/assets`,
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
  },
}));
