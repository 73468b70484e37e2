import { messageOf, UserError } from '../model/errors';
import { sentences, t } from '../model/language/translate';
import type { Settings } from '../model/settings';
import { parseScript } from './parse';

const MOST_SHOWN = 3;

/** The settings that a script's lines make of `base`. Its other commands are passed over. */
export function settingsFromScript(script: string, base: Settings): Settings {
  const { statements, mistakes } = parseScript(script);
  let settings = base;
  for (const { command, value, line } of statements) {
    try {
      settings = command.set?.(settings, value) ?? settings;
    } catch (error) {
      mistakes.push({ line, severity: 'error', message: messageOf(error) });
    }
  }
  if (mistakes.length > 0) {
    const shown = mistakes.sort((a, b) => a.line - b.line).slice(0, MOST_SHOWN);
    throw new UserError(
      sentences(
        ...shown.map(({ line, message }) => t('Line {line}: {message}', { line, message })),
        mistakes.length > MOST_SHOWN && t('Open it in the Script tab to see the other errors.'),
      ),
    );
  }
  if (settings === base) {
    throw new UserError(t('This script has no settings. Choose one with lines such as "geometry 3x2".'));
  }
  return settings;
}
