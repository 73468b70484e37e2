import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin, type Rolldown, type UserConfig } from 'vite';
import packageJson from './package.json' with { type: 'json' };
import { thirdPartyLicences } from './scripts/lib/licences.js';
import { CONTENT_SECURITY_POLICY } from './src/cli/hosting/contentSecurityPolicy.ts';

/** Puts the policy in the page itself, so that it holds on a host that cannot set headers. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY },
      injectTo: 'head-prepend',
    },
  ],
};

/** libheif's one script serves Node too, in branches that a browser never takes. */
const quietAboutLibheif: Rolldown.InputOptions = {
  onLog(level, log, print) {
    if (!/externalized for browser compatibility.*libheif/.test(log.message)) print(level, log);
  },
};

/**
 * WebKit runs a worker's script a second time when a later chunk imports from it, which gives the worker two copies
 * of each class and of its language. So the script exports nothing, and its code goes in a chunk of its own.
 */
const bareWorkerEntry: Plugin = {
  name: 'bare-worker-entry',
  options: (options) => ({ ...options, preserveEntrySignatures: 'strict' }),
};

function pane(): UserConfig {
  const licences = thirdPartyLicences();
  return {
    // Relative URLs let one build be hosted under any path.
    base: './',
    plugins: [react(), contentSecurityPolicy, licences.write],
    worker: {
      format: 'es',
      plugins: () => [licences.collect, bareWorkerEntry],
      rolldownOptions: quietAboutLibheif,
    },
    server: { host: '127.0.0.1' },
    // Before compression. `npm run bench` measures what the first screen loads.
    build: { outDir: 'dist/pane', chunkSizeWarningLimit: 1200, rolldownOptions: quietAboutLibheif },
  };
}

/** Only package.json's `dependencies` stay outside the bundle, which spares each start hundreds of files. */
function commandLine(): UserConfig {
  return {
    plugins: [thirdPartyLicences().write],
    publicDir: false,
    ssr: { noExternal: true, external: Object.keys(packageJson.dependencies) },
    build: {
      outDir: 'dist/cli',
      target: 'node20',
      rolldownOptions: {
        input: { wpi: 'src/cli/main.ts', heicWorker: 'src/pictures/node/heicWorker.ts' },
        output: {
          chunkFileNames: '[name]-[hash].js',
          postBanner: ({ name }) => (name === 'wpi' ? '#!/usr/bin/env node' : ''),
        },
      },
    },
  };
}

export default defineConfig(({ isSsrBuild }) => (isSsrBuild ? commandLine() : pane()));
