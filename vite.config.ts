import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { leanYosys } from './yosys.config.ts';

/** Builds the service worker, and gives it the list of the site's files. */
const serviceWorker = VitePWA({
  strategies: 'injectManifest',
  srcDir: 'workers',
  filename: 'service-worker.ts',
  injectRegister: false,
  manifest: false,
  injectManifest: {
    globPatterns: ['**/*'],
    globIgnores: ['**/*.{md,map}'],
    // Yosys is on the list too, but stored only once it is used.
    maximumFileSizeToCacheInBytes: 64 << 20,
    buildPlugins: { vite: [{ name: 'quiet', config: () => ({ logLevel: 'warn' }) }] },
    rollupFormat: 'iife',
  },
});

/** `vite build` makes the site, and `vite build --ssr` the command that serves it and runs jobs. */
export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: [
    react(),
    leanYosys(isSsrBuild ? '../../site/assets' : '.', { emit: false }),
    !isSsrBuild && serviceWorker,
  ],
  worker: { format: 'es', plugins: () => [leanYosys('.', { emit: true })] },
  // Without the workers here, the dev server finds their packages late and reloads in mid-run.
  optimizeDeps: {
    entries: ['index.html', 'workers/*.ts', 'src/labs/*/{job.ts,view.tsx}'],
    exclude: ['@yowasp/yosys'],
  },
  // The command bundles all that it needs, so the package has no dependencies to install.
  ssr: isSsrBuild ? { noExternal: true } : {},
  build: isSsrBuild
    ? {
        outDir: 'dist/cli',
        copyPublicDir: false,
        ssrEmitAssets: true,
        license: { fileName: 'licenses.md' },
        rolldownOptions: { input: 'src/cli/synthscope.ts' },
      }
    : { outDir: 'dist/site', chunkSizeWarningLimit: 4000, license: { fileName: 'licenses.md' } },
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000, maxWorkers: 2, isolate: false },
}));
