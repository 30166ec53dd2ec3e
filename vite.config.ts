import solid from 'vite-plugin-solid';
import { defineConfig } from 'vitest/config';

/** `vite build` makes the app; `vite build --ssr` makes the command line. */
export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: [solid()],
  worker: { format: 'es' },
  build: isSsrBuild
    ? {
        outDir: 'dist/node',
        target: 'node20',
        copyPublicDir: false,
        rolldownOptions: { input: { cli: 'src/cli/main.ts' }, output: { chunkFileNames: '[name]-[hash].js' } },
      }
    : { outDir: 'dist/app' },
  test: {
    environment: 'node',
    include: ['test/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
