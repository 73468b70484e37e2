import { t } from '../../model/language/translate';
import type { Check } from '../checking/checkState';
import { command, type Command } from '../command';
import type { SaveFormat } from '../host';
import { choice, nothing, path, wholeNumber, type Argument } from '../language/arguments';
import type { Run } from '../run';

/** A check has a session that only rehearses, so one step serves both. */
function sessionCommand<T>(
  [name, ...synonyms]: [string, ...string[]],
  argument: Argument<T>,
  summary: () => string,
  step: (context: Check | Run, value: T) => void | Promise<void>,
): Command<T> {
  return { name, synonyms, argument, summary, check: step, run: step };
}

function saveAs(names: [string, ...string[]], format: SaveFormat, summary: () => string): Command {
  return sessionCommand(names, path, summary, ({ session }, written) => session.saveAs(format, written));
}

export const DOCUMENT_COMMANDS: Command[] = [
  sessionCommand(
    ['start word'],
    nothing,
    () => t('Starts a blank document, if none is open.'),
    ({ session, settings }) => session.start(settings.assumedPaper),
  ),
  sessionCommand(
    ['open doc', 'open document'],
    path,
    () => t('Opens a document or a template, with the cursor at its start.'),
    (context, written) => context.session.open(written, () => context.findDocument(written)),
  ),
  sessionCommand(
    ['save doc', 'save document'],
    nothing,
    () => t('Saves the document under its name.'),
    ({ session }) => session.save(),
  ),
  saveAs(['save as doc', 'save as document'], 'doc', () =>
    t('Saves the document as .docx, or as the .docm, .dotx or .dotm that is named.'),
  ),
  saveAs(['save as html'], 'html', () => t('Saves the document as a web page.')),
  saveAs(['save as rtf'], 'rtf', () => t('Saves the document as RTF.')),
  sessionCommand(
    ['kill word'],
    choice({ save: 'save', discard: 'discard' }),
    () => t('Closes the document, with or without saving it.'),
    ({ session, isLast }, mode) => session.kill(mode, isLast),
  ),
];

export const FLOW_COMMANDS: Command[] = [
  command({
    name: 'sleep',
    argument: wholeNumber('ms', 0, 30_000),
    summary: () => t('Waits for up to 30000 milliseconds.'),
    run: (run, milliseconds) => run.sleep(milliseconds),
  }),
  command({ name: 'halt', argument: nothing, summary: () => t('Ends the script.'), ends: true }),
  command({
    name: 'exit',
    synonyms: ['quit'],
    argument: nothing,
    summary: () => t('Ends the script, and with it the command line program.'),
    ends: true,
  }),
];
