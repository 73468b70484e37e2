import { Button, makeStyles } from '@fluentui/react-components';
import { Dismiss12Regular } from '@fluentui/react-icons';
import type { ReactNode } from 'react';
import { t } from '../../model/language/translate';
import { TextButton } from '../controls/layout';
import { Notice } from '../controls/Notice';
import { dismissMessage, useLog } from '../state/log';
import { copyDetails } from './details';

const useStyles = makeStyles({
  dismiss: { margin: '-4px -6px -4px 0', flexShrink: 0 },
});

/** The latest message. Both live regions are always there, as a screen reader ignores one that arrives filled. */
export function Status(): ReactNode {
  const styles = useStyles();
  const message = useLog(({ current }) => current);
  const act = (): void => {
    dismissMessage();
    message?.action?.run();
  };
  const notice = message && (
    <Notice
      key={message.id}
      level={message.level}
      action={
        <Button
          size="small"
          appearance="transparent"
          className={styles.dismiss}
          icon={<Dismiss12Regular />}
          aria-label={t('Dismiss message')}
          onClick={dismissMessage}
        />
      }
    >
      {message.text} {message.action && <TextButton onClick={act}>{message.action.label}</TextButton>}
      {message.action && message.level === 'error' && ' · '}
      {message.level === 'error' && (
        <TextButton onClick={() => void copyDetails()}>{t('Copy details')}</TextButton>
      )}
    </Notice>
  );
  const urgent = message?.level === 'error';
  return (
    <>
      <div role="status" aria-label={t('Status')}>
        {!urgent && notice}
      </div>
      <div role="alert">{urgent && notice}</div>
    </>
  );
}
