import type { JSX } from 'react';
import { t } from '../../model/language/translate';
import { splitLines } from '../../script/language/source';
import type { Problem } from '../../script/statement';
import { TextButton } from '../controls/layout';
import { Entry, FirstEntries, Hint } from './Entries';
import { revealLine, setText, useScript } from './scriptStore';

function replaceLine(line: number, fix: string): void {
  const lines = splitLines(useScript.getState().text);
  const indent = /^\s*/.exec(lines[line - 1] ?? '')?.[0] ?? '';
  lines[line - 1] = indent + fix.replaceAll('\n', `\n${indent}`);
  setText(lines.join('\n'));
  revealLine(line);
}

export function ProblemsPanel({ problems }: { problems: Problem[] }): JSX.Element {
  // After an edit, the lines may have moved.
  const isCurrent = useScript(({ text, findings, state }) => findings?.text === text && state !== 'running');
  if (problems.length === 0) return <Hint>{t('No problems found. The script is checked as you type.')}</Hint>;
  return (
    <FirstEntries
      items={problems}
      andMore={(more) => t('And {more, plural, one {# more problem} other {# more problems}}.', { more })}
    >
      {({ line, severity, message, fix }, index) => (
        <Entry key={index} level={severity} line={line}>
          {message}{' '}
          {fix !== undefined && isCurrent && (
            <TextButton onClick={() => replaceLine(line, fix)}>{t('Fix line {line}', { line })}</TextButton>
          )}
        </Entry>
      )}
    </FirstEntries>
  );
}
