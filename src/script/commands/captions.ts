import { t } from '../../model/language/translate';
import { HEADING_LEVELS, MAX_START_NUMBER } from '../../model/settings';
import { ENCODING_NAMES, encodingNamed } from '../../model/text/codePages';
import { added, command, setting, type Command } from '../command';
import {
  alsoTakes,
  choice,
  keywords,
  nonEmptyName,
  onOff,
  orWord,
  text,
  wholeNumber,
  type Argument,
} from '../language/arguments';
import { readString, trimBlanks } from '../language/strings';

type Suffix = number | 'none' | 'continue';

const suffixes = orWord({ '""': 'none', continue: 'continue' }, wholeNumber('integer', 0, MAX_START_NUMBER));
const suffix: Argument<Suffix> = {
  ...suffixes,
  read: (written) => (written && !readString(written, false).trim() ? 'none' : suffixes.read(written, false)),
};

/** The bare word `document` stands for the document's own. In quotes it is text like any other. */
function orDocument(argument: Argument<string>): Argument<string | null> {
  const isKeyword = (written: string): boolean => keywords(trimBlanks(written)) === 'document';
  return {
    ...argument,
    usage: `{${argument.usage} | document}`,
    takes: alsoTakes(argument, ['document']),
    words: ['document'],
    read: (written, escaped) => (isKeyword(written) ? null : argument.read(written, escaped)),
    write(value) {
      const written = value === null ? 'document' : argument.write(value);
      return value !== null && isKeyword(written) ? `"${written}"` : written;
    },
  };
}

const CONVENTION_COMMANDS: Command[] = [
  setting('caption separator', 'captionSeparator', orDocument(text('string')), () =>
    t('What comes between the number and the text, such as ": ".'),
  ),
  setting(
    'caption numbers',
    'captionNumbers',
    choice({
      document: 'document',
      arabic: 'arabic',
      'upper roman': 'upperRoman',
      'lower roman': 'lowerRoman',
      'upper letter': 'upperLetter',
      'lower letter': 'lowerLetter',
    }),
    () => t('Numbers as 1, I, i, A or a.'),
  ),
  setting(
    'caption chapter',
    'captionChapter',
    orWord({ document: 'document', off: 'off' }, wholeNumber('heading level', 1, HEADING_LEVELS)),
    () => t('The number of the heading above goes first, as in Figure 2-1.'),
  ),
  setting(
    'caption order',
    'captionOrder',
    choice({ document: 'document', 'label first': 'labelFirst', 'number first': 'numberFirst' }),
    () => t('"Figure 3" or "3. ábra".'),
  ),
  setting('caption style', 'captionStyle', orDocument(nonEmptyName), () =>
    t('The paragraph style of captions.'),
  ),
];

const encoding: Argument<string> = {
  usage: '{auto | <name>}',
  takes: (name) =>
    t(
      '"{name}" takes auto or the name of an encoding, such as utf-8, windows-1250, shift-jis, gbk, big5 or euc-kr.',
      { name },
    ),
  words: ['auto', ...ENCODING_NAMES],
  read: (written) => encodingNamed(readString(written, false)),
  write: String,
};

export const CAPTION_COMMANDS: Command[] = [
  setting('caption', 'captions', onOff, () => t('Whether pictures get captions.')),
  setting('caption prefix', 'prefix', text('string'), () =>
    t('The words before the number. Quotes keep outer spaces.'),
  ),
  command({
    name: 'caption suffix',
    argument: suffix,
    summary: () => t('The first number, no number (""), or the next after the captions in the document.'),
    set: (settings, value) =>
      typeof value === 'number'
        ? { ...settings, numbering: 'start', startAt: value }
        : { ...settings, numbering: value },
    print({ numbering, startAt }): Suffix[] {
      if (numbering === 'start') return [startAt];
      return startAt === 1 ? [numbering] : [startAt, numbering];
    },
  }),
  setting(
    'caption alignment',
    'alignment',
    choice({ left: 'left', right: 'right', center: 'center' }, { centre: 'center' }),
    () => t('How captions are aligned.'),
  ),
  setting(
    'caption placement',
    'placement',
    choice(
      { follow: 'below', precede: 'above', top: 'above', bottom: 'below' },
      { above: 'above', below: 'below' },
    ),
    () => t('Below the picture (follow, bottom) or above it (precede, top).'),
  ),
  setting('caption append filename', 'appendFileName', onOff, () => t('The file name after the number.')),
  setting('caption split underscore', 'splitUnderscore', onOff, () => t('Wall_Crack reads Wall Crack.')),
  setting('caption split mixedcase', 'splitMixedCase', onOff, () => t('WallCrack reads Wall Crack.')),
  added({
    ...setting('caption text', 'template', text('template'), () =>
      t('Text after the number, with values such as {examples} or a field.', { examples: '{name}, {date}' }),
    ),
    check: ({ names, statement }, template) => names.ask(statement.line, template),
  }),
  command({
    name: 'caption file',
    added: true,
    argument: { ...text('path'), free: 'path' },
    summary: () =>
      t('Caption text from an .xlsx, CSV or TSV sheet, matched by file name. "" stops using it.'),
    async check(check, path) {
      check.ineffective.waits(check.statement);
      const sheet = path ? await check.findSheet(path) : undefined;
      const doubt = await check.sheets.use(check.statement, sheet);
      if (doubt) check.warn(doubt);
    },
    run: ({ list, statement }) => list.useSheet(statement),
  }),
  command({
    name: 'encoding',
    added: true,
    argument: encoding,
    summary: () => t('How the sheets on later lines are read, such as windows-1250 or shift-jis.'),
    check(check, name) {
      check.sheets.encoding = name;
    },
  }),
  ...CONVENTION_COMMANDS.map(added),
];
