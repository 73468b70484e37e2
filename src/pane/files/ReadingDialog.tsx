import { Button, Link, makeStyles, Text, tokens } from '@fluentui/react-components';
import { useMemo, useState, type ReactElement } from 'react';
import { t } from '../../model/language/translate';
import { compareReadings } from '../../model/text/doubt';
import { ListDialog } from '../list/dialogs/ListDialog';
import type { ReadingQuestion } from './readingChoice';

const SHOWN_AT_FIRST = 3;

const useStyles = makeStyles({
  question: { overflowWrap: 'anywhere' },
  reading: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr)',
    textAlign: 'start',
    fontWeight: tokens.fontWeightRegular,
  },
  excerpt: { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap', textAlign: 'left' },
  title: { color: tokens.colorNeutralForeground3, fontSize: tokens.fontSizeBase200 },
  foot: { display: 'flex', justifyContent: 'space-between', alignItems: 'center' },
  cancel: { marginInlineStart: 'auto' },
});

/** Each way to read a file whose code page is in doubt, as a button that shows its words. */
export default function ReadingDialog({ fileName, decoded, answer }: ReadingQuestion): ReactElement {
  const styles = useStyles();
  const [showsAll, setShowsAll] = useState(false);
  const { readings } = useMemo(() => compareReadings(decoded, 2), [decoded]);
  const shown = showsAll ? readings : readings.slice(0, SHOWN_AT_FIRST);
  return (
    <ListDialog title={t('Which text is right?')} onClose={() => answer(undefined)}>
      <Text className={styles.question}>
        {t('{fileName} does not say how its letters are stored. Choose the text that looks right.', {
          fileName,
        })}
      </Text>
      {shown.map(({ encoding, title, text, excerpts }, place) => (
        <Button
          key={encoding}
          className={styles.reading}
          autoFocus={place === SHOWN_AT_FIRST}
          onClick={() => answer(text)}
        >
          {excerpts.map((excerpt, index) => (
            <span key={index} dir="auto" className={styles.excerpt}>
              {excerpt}
            </span>
          ))}
          <span className={styles.title}>{title}</span>
        </Button>
      ))}
      <div className={styles.foot}>
        {shown.length < readings.length && (
          <Link as="button" onClick={() => setShowsAll(true)}>
            {t('Show more')}
          </Link>
        )}
        <Button className={styles.cancel} onClick={() => answer(undefined)}>
          {t('Cancel')}
        </Button>
      </div>
    </ListDialog>
  );
}
