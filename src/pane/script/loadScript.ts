import { messageOf } from '../../model/errors';
import { sentences, t } from '../../model/language/translate';
import type { PictureFile } from '../../model/picture';
import { SAMPLE_NAMES } from '../../pictures/samples';
import { fold, lastName } from '../../script/files/paths';
import { readScriptFile } from '../../script/language/source';
import { fetchSample } from '../files/fetchSample';
import { settleReading } from '../files/readingChoice';
import { logMessage } from '../state/log';
import { addFiles, setText, useScript } from './scriptStore';

// Not translated: commands.
const EXAMPLE = `geometry 3x2
caption append filename on
caption split underscore on
selection samples
send
`;

export async function openScript(file: PictureFile): Promise<void> {
  try {
    const text = await settleReading(file.name, await readScriptFile(await file.open()));
    if (text !== undefined && useScript.getState().state !== 'running') setText(text);
  } catch (error) {
    logMessage(
      'error',
      sentences(t('{name} cannot be opened as a script.', { name: file.name }), messageOf(error)),
      error,
    );
  }
}

export async function loadExample(): Promise<void> {
  const samples = await Promise.all(SAMPLE_NAMES.map(fetchSample));
  addFiles(samples.map((file) => ({ ...file, path: `samples/${file.name}` })));
  setText(`# ${t('Six to a page, with names')}\n${EXAMPLE}`);
}

/** A text file dropped by itself is the script, unless the script names it, as it may a caption sheet. */
export async function takeDropped(files: PictureFile[]): Promise<void> {
  const named = new Set(useScript.getState().findings?.matches.map(({ path }) => fold(lastName(path))));
  const [script, another] = files.filter(
    ({ name, path }) =>
      name === path && /^[^.]+$|\.(txt|wpi|scr|script|rtf)$/i.test(name) && !named.has(fold(name)),
  );
  if (another)
    logMessage(
      'info',
      t('Several text files were dropped, so all were added as files. Use Open script for the script.'),
    );
  const others = another ? files : files.filter((file) => file !== script);
  if (others.length > 0) addFiles(others);
  if (script && !another) await openScript(script);
}
