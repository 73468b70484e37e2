import { makeStyles, tokens } from '@fluentui/react-components';
import { Fragment, type JSX } from 'react';
import { t } from '../../model/language/translate';
import { COMMAND_GROUPS } from '../../script/commands';
import { shownUsage } from '../../script/language/usage';
import { Hint } from './Entries';

const useStyles = makeStyles({
  title: { marginBlock: '10px 0', fontSize: 'inherit', fontWeight: tokens.fontWeightSemibold },
  list: { margin: 0 },
  usage: { marginTop: '6px', fontFamily: tokens.fontFamilyMonospace },
  name: { color: tokens.colorBrandForeground2, fontWeight: tokens.fontWeightSemibold },
  summary: { margin: 0, color: tokens.colorNeutralForeground2 },
});

export function HelpPanel(): JSX.Element {
  const styles = useStyles();
  return (
    <>
      <Hint>
        {t(
          'Write one command on each line; # starts a comment. Settings apply at the next "send". Ctrl+Space lists the commands, F8 goes to the next problem, and Ctrl+Enter runs.',
        )}
      </Hint>
      {COMMAND_GROUPS.map(({ title, commands }) => (
        <Fragment key={title()}>
          <h2 className={styles.title}>{title()}</h2>
          <dl className={styles.list}>
            {commands.map(({ name, argument, summary }) => (
              <Fragment key={name}>
                <dt className={styles.usage}>
                  <span className={styles.name}>{name}</span> {shownUsage(argument)}
                </dt>
                <dd className={styles.summary}>{summary()}</dd>
              </Fragment>
            ))}
          </dl>
        </Fragment>
      ))}
    </>
  );
}
