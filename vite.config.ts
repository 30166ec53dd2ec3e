import type { Plugin, UserConfig } from 'vite';
import solid from 'vite-plugin-solid';
import { defineConfig } from 'vitest/config';

const APP: UserConfig = { build: { outDir: 'dist/app', modulePreload: false } };

const NODE: UserConfig = {
  build: {
    outDir: 'dist/node',
    target: 'node20',
    copyPublicDir: false,
    rolldownOptions: {
      input: { cli: 'src/cli/main.ts', index: 'src/library/node.ts', frames: 'src/library/frames.ts' },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
};

/** Other bundlers follow a worker or an asset only where its address is written `new URL('./name', import.meta.url)`. */
function plainAddresses(): Plugin {
  const address =
    /new URL\(new URL\(`([^`]+)`,import\.meta\.url\)\.href,``\+import\.meta\.url\)|new URL\(`([^`]+)`,import\.meta\.url\)/g;
  return {
    name: 'plain-addresses',
    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== 'chunk') continue;
        chunk.code = chunk.code.replace(
          address,
          (_all, inner, only) => `new URL("./${inner ?? only}",import.meta.url)`,
        );
      }
    },
  };
}

/** The element has its styles inside its script, and none may reach the page around it. */
function withoutStylesheet(): Plugin {
  return {
    name: 'without-stylesheet',
    enforce: 'post',
    generateBundle(_, bundle) {
      for (const name of Object.keys(bundle)) if (name.endsWith('.css')) delete bundle[name];
    },
  };
}

/** Not Vite's library mode, which would put the WebAssembly and the demo inside the scripts. */
const BROWSER: UserConfig = {
  publicDir: false,
  plugins: [solid(), plainAddresses(), withoutStylesheet()],
  worker: { format: 'es', plugins: () => [plainAddresses()] },
  build: {
    outDir: 'dist/browser',
    modulePreload: false,
    cssCodeSplit: false,
    rolldownOptions: {
      input: {
        index: 'src/library/browser.ts',
        frames: 'src/library/frames.ts',
        element: 'src/ui/element.tsx',
      },
      preserveEntrySignatures: 'exports-only',
      output: { entryFileNames: '[name].js' },
    },
  },
};

/** `vite build` makes the app, `--ssr` the command line and the library, and `--mode browser` the library for pages. */
export default defineConfig(({ isSsrBuild, mode }) => ({
  base: './',
  plugins: [solid()],
  worker: { format: 'es' },
  ...(isSsrBuild ? NODE : mode === 'browser' ? BROWSER : APP),
  test: {
    environment: 'node',
    // Installing the package is slow, and needs the registry.
    include: mode === 'package' ? ['test/package/*.check.ts'] : ['test/**/*.test.ts'],
    // Most tests wait on a browser or a server, so no core is kept free.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
