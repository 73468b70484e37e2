import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fakeProgram, scratchFolder } from './scratch';

test.runIf(process.platform === 'linux').each([
  ['', true],
  ['1', false],
])('with WPI_NO_APT=%j, npm test runs apt: %s', (WPI_NO_APT, runsApt) => {
  // Only these are on the PATH, so every tool seems to be missing and nothing can be installed.
  const PATH = scratchFolder();
  for (const name of ['apt-get', 'sudo', 'env'])
    fakeProgram(PATH, name, `require('node:fs').writeFileSync(__dirname + '/was-run', '');`);
  const code = `import('./scripts/lib/testTools.js').then((m) => m.ensureTestTools()).then(console.log)`;
  const { stdout } = spawnSync(process.execPath, ['-e', code], {
    env: { PATH, WPI_NO_APT },
    encoding: 'utf8',
  });
  expect(stdout).toContain('the browser tests');
  expect(existsSync(join(PATH, 'was-run'))).toBe(runsApt);
});
