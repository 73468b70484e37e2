import { Button, Field, Input, makeStyles, tokens } from '@fluentui/react-components';
import { ChevronDown16Regular, ChevronRight16Regular } from '@fluentui/react-icons';
import { useState, type ReactNode } from 'react';
import { t } from '../../model/language/translate';
import { CAPTIONS_AS_THE_DOCUMENT, type Settings } from '../../model/settings';
import { Choice, SettingChoice } from '../controls/choices';
import { Hint, Wide } from '../controls/layout';
import { useCaptionHistory } from '../state/numbering';
import { useSettings } from '../state/settings';

const asTheDocument = (): string => t('Automatic ## caption format');
const numbers = (): Record<Settings['captionNumbers'], string> => ({
  document: asTheDocument(),
  arabic: '1, 2, 3',
  upperRoman: 'I, II, III',
  // Not translated: numerals.
  lowerRoman: 'i, ii, iii',
  upperLetter: 'A, B, C',
  lowerLetter: 'a, b, c',
});
const orders = (): Record<Settings['captionOrder'], string> => ({
  document: asTheDocument(),
  labelFirst: t('Label first ## in a small box: at most 14 letters'),
  numberFirst: t('Number first ## in a small box: at most 14 letters'),
});
const separators = (): Record<string, string> => ({
  ': ': t('Colon'),
  '. ': t('Full stop'),
  ' – ': t('Dash'),
  ' ': t('One space ## in a small box: at most 14 letters'),
  '  ': t('Two spaces ## in a small box: at most 14 letters'),
  '\t': t('Tab ## the tab character'),
});
const USUAL_LEVELS = [1, 2, 3];

const useStyles = makeStyles({
  toggle: { marginLeft: '-4px', paddingLeft: 0, fontWeight: tokens.fontWeightRegular },
});

function SeparatorField(): ReactNode {
  const { settings, update } = useSettings();
  const separator = settings.captionSeparator;
  const [isTyping, setTyping] = useState(false);
  const isOther = separator !== null && (isTyping || !Object.hasOwn(separators(), separator));
  function choose(value: string): void {
    setTyping(value === 'other');
    update({ captionSeparator: value === 'document' ? null : value === 'other' ? (separator ?? '') : value });
  }
  return (
    <>
      <Choice<string>
        label={t('Before the text')}
        value={isOther ? 'other' : (separator ?? 'document')}
        options={{ document: asTheDocument(), ...separators(), other: t('Other…') }}
        onChange={choose}
      />
      {isOther && (
        <Wide>
          <Field label={{ children: t('Separator, with its spaces'), size: 'small' }}>
            <Input
              autoComplete="off"
              value={separator}
              onFocus={() => setTyping(true)}
              onChange={(_, { value }) => update({ captionSeparator: value })}
            />
          </Field>
        </Wide>
      )}
    </>
  );
}

function ChapterField(): ReactNode {
  const { settings, update } = useSettings();
  const chapter = settings.captionChapter;
  const levels = typeof chapter === 'number' ? [...USUAL_LEVELS, chapter] : USUAL_LEVELS;
  // An object lists keys that are numbers first.
  const keyOf = (value: Settings['captionChapter']): string =>
    typeof value === 'number' ? `h${value}` : value;
  const headings = Object.fromEntries(levels.map((level) => [keyOf(level), t('Heading {level}', { level })]));
  return (
    <Choice<string>
      label={t('Chapter number')}
      value={keyOf(chapter)}
      options={{ document: asTheDocument(), off: t('None ## chapter number'), ...headings }}
      onChange={(key) =>
        update({ captionChapter: key === 'document' || key === 'off' ? key : Number(key.slice(1)) })
      }
    />
  );
}

function StyleField(): ReactNode {
  const { settings, update } = useSettings();
  const styles = useCaptionHistory()?.styles;
  const chosen = settings.captionStyle;
  // Not translated: the style's name in the file, which is the same in every Word.
  const names = ['Caption', ...(styles ?? []).map(({ name }) => name), ...(chosen === null ? [] : [chosen])];
  // Built-in styles are stored in small letters, and shown with a capital.
  const shown = (name: string): string => name.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
  const keyOf = (name: string): string => `=${shown(name)}`;
  const sorted = names
    .sort((a, b) => a.localeCompare(b))
    .map(
      (name) =>
        [
          keyOf(name),
          /^caption$/i.test(name) ? t('Caption ## the built-in paragraph style') : shown(name),
        ] as const,
    );
  return (
    <Choice<string>
      label={t('Paragraph style')}
      value={chosen === null ? 'document' : keyOf(chosen)}
      options={{ document: asTheDocument(), ...Object.fromEntries(sorted) }}
      onChange={(key) => update({ captionStyle: key === 'document' ? null : key.slice(1) })}
    />
  );
}

/** Folded away, since captions follow the document by themselves. It starts open where one of them is set. */
export function CaptionFormatFields(): ReactNode {
  const styles = useStyles();
  const settings = useSettings((state) => state.settings);
  const isSet = Object.entries(CAPTIONS_AS_THE_DOCUMENT).some(
    ([name, value]) => settings[name as keyof Settings] !== value,
  );
  const [open, setOpen] = useState(isSet);
  return (
    <>
      <Wide>
        <Button
          size="small"
          appearance="transparent"
          className={styles.toggle}
          icon={open ? <ChevronDown16Regular /> : <ChevronRight16Regular />}
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          {isSet && !open ? t('Number format and style (changed)') : t('Number format and style')}
        </Button>
      </Wide>
      {open && (
        <>
          <Hint>
            {settings.numbering === 'continue'
              ? t('Automatic copies the nearest caption with this prefix.')
              : t('With Numbering set to Continue, Automatic copies the nearest caption with this prefix.')}
          </Hint>
          <SettingChoice name="captionNumbers" label={t('Numbers')} options={numbers()} />
          <ChapterField />
          <SettingChoice
            name="captionOrder"
            label={t('Order ## of the label and the number')}
            options={orders()}
          />
          <SeparatorField />
          <Wide>
            <StyleField />
          </Wide>
        </>
      )}
    </>
  );
}
