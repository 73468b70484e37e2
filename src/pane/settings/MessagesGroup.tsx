import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { Copy16Regular } from '@fluentui/react-icons';
import type { ReactNode } from 'react';
import { t } from '../../model/language/translate';
import { Group } from '../controls/Group';
import { Hint } from '../controls/layout';
import { Notice } from '../controls/Notice';
import { copyDetails } from '../frame/details';
import { dateLocale } from '../language/language';
import { useLog } from '../state/log';

const useStyles = makeStyles({
  copy: { marginTop: '6px' },
  list: { display: 'grid', gap: '2px', margin: '8px 0 0', padding: 0, listStyleType: 'none' },
  time: { marginRight: '6px', color: tokens.colorNeutralForeground2, fontWeight: tokens.fontWeightSemibold },
});

export function MessagesGroup(): ReactNode {
  const styles = useStyles();
  const messages = useLog((state) => state.messages);
  return (
    <Group
      storeAs="Message log"
      title={t('Message log')}
      summary={
        messages.length > 0
          ? t('{count, plural, one {# message} other {# messages}}', { count: messages.length })
          : t('Empty')
      }
    >
      <Hint>
        {t('The details for a bug report are versions and error codes. They contain no document content.')}
      </Hint>
      <Button
        size="small"
        className={styles.copy}
        icon={<Copy16Regular />}
        onClick={() => void copyDetails()}
      >
        {t('Copy details')}
      </Button>
      <ol className={styles.list} aria-label={t('Messages, newest first')}>
        {messages.toReversed().map(({ id, time, level, text }) => (
          <li key={id}>
            <Notice level={level}>
              <time className={styles.time}>
                {time.toLocaleTimeString(dateLocale(), { timeStyle: 'short' })}
              </time>
              {text}
            </Notice>
          </li>
        ))}
      </ol>
    </Group>
  );
}
