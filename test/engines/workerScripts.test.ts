import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const ASSETS = join(import.meta.dirname, '../../dist/pane/assets');

test("no chunk imports from a worker's script, which WebKit would then run twice", () => {
  const scripts = readdirSync(ASSETS).filter((name) => name.endsWith('.js'));
  const workers = scripts.filter((name) => /worker-/i.test(name));
  const importsWorker = (name: string) => {
    const code = readFileSync(join(ASSETS, name), 'utf8');
    return workers.some((worker) => code.includes(`from"./${worker}"`));
  };
  expect(workers).not.toEqual([]);
  expect(scripts.filter(importsWorker)).toEqual([]);
});
