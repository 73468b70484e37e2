import type { JSX } from 'react';
import type { Problem } from '../../script/statement';
import { Entry, FirstEntries, Hint } from './Entries';

export function ProblemsPanel({ problems }: { problems: Problem[] }): JSX.Element {
  if (problems.length === 0) return <Hint>No problems found. The script is checked as you type.</Hint>;
  return (
    <FirstEntries items={problems} noun="problem">
      {({ line, severity, message }, index) => (
        <Entry key={index} level={severity} line={line}>
          {message}
        </Entry>
      )}
    </FirstEntries>
  );
}
