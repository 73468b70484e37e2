import {
  Button,
  Dialog,
  DialogContent,
  DialogSurface,
  DialogTitle,
  makeStyles,
  tokens,
  typographyStyles,
} from '@fluentui/react-components';
import { useEffect, useState, type ReactNode } from 'react';
import { t } from '../../model/language/translate';
import { useQuestion } from '../state/question';

const useStyles = makeStyles({
  surface: {
    width: 'calc(100vw - 32px)',
    maxWidth: '400px',
    padding: tokens.spacingHorizontalL,
    overflowY: 'auto',
  },
  body: { display: 'grid', rowGap: tokens.spacingVerticalS, ...typographyStyles.body1 },
  title: { gridArea: 'auto', ...typographyStyles.subtitle2 },
  text: { gridArea: 'auto', overflowWrap: 'anywhere' },
});

export default function QuestionDialog(): ReactNode {
  const styles = useStyles();
  const { question } = useQuestion();
  const [opener] = useState(document.activeElement);
  useEffect(
    () => () => {
      if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
    },
    [opener],
  );
  if (!question) return null;
  const { title, text, answers, hasNoCancel, answer } = question;
  return (
    <Dialog open modalType="alert" onOpenChange={() => answer(undefined)}>
      <DialogSurface className={styles.surface} aria-describedby="question">
        <div className={styles.body}>
          <DialogTitle className={styles.title}>{title}</DialogTitle>
          <DialogContent id="question" className={styles.text}>
            {text}
          </DialogContent>
          {answers.map(([value, label], index) => (
            <Button
              key={label}
              appearance={index === 0 ? 'primary' : 'secondary'}
              onClick={() => answer(value)}
            >
              {label}
            </Button>
          ))}
          {!hasNoCancel && <Button onClick={() => answer(undefined)}>{t('Cancel')}</Button>}
        </div>
      </DialogSurface>
    </Dialog>
  );
}
