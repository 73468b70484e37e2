import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** These mock a module or change the pane's stores, so each needs a process of its own. */
const ISOLATED = [
  'test/list/{adding,autosaveEdits,editing}.test.ts',
  'test/pane/{job,preparation,presets}.test.ts',
  'test/hosting/sideload.test.ts',
  'test/script/{inWord,commandLine}.test.ts',
];

const common = {
  // The stand-in and the readers make many short-lived XML trees.
  execArgv: ['--max-semi-space-size=64'],
  testTimeout: 120_000,
  hookTimeout: 120_000,
  expect: { poll: { timeout: 30_000 } },
};

export default defineConfig({
  test: {
    globalSetup: 'test/rig/buildFirst.ts',
    // Vitest's default leaves a core free, which on two cores runs one file at a time.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      // The validator and office.js take seconds to start, so these files share their processes.
      {
        test: {
          ...common,
          name: 'main',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: ISOLATED,
          isolate: false,
        },
      },
      { test: { ...common, name: 'isolated', include: ISOLATED } },
    ],
  },
});
