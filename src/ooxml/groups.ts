import type { HeadingPlan, RowPlan, TablePlan } from '../layout/plan';
import type { PreparedPictures } from './cell';
import { joinFragments, blocksOnly, type Fragment } from './fragment';
import { paragraph, RunWriter } from './paragraph';
import { plannedTable } from './table';
import { element, valued } from './xml';

/** It states Keep with next, which the document's own heading style may lack. */
function headingParagraph({ text, level, rightToLeft }: HeadingPlan): Fragment {
  const style = `Heading${level}` as const;
  const properties = [valued('w:pStyle', style), element('w:keepNext'), element('w:keepLines')];
  if (rightToLeft) properties.push(element('w:bidi'));
  return blocksOnly([paragraph(properties, new RunWriter(rightToLeft).write(text))], [style]);
}

/** Some or all of a plan's rows. Each heading among them starts a new table. */
export function tablesWithHeadings(plan: TablePlan, rows: RowPlan[], pictures: PreparedPictures): Fragment {
  const tables: RowPlan[][] = [];
  for (const row of rows) if (row.heading || !tables.at(-1)?.push(row)) tables.push([row]);
  return joinFragments(
    tables.flatMap((own) => [
      ...(own[0]?.heading ? [headingParagraph(own[0].heading)] : []),
      plannedTable(plan, own, pictures),
    ]),
  );
}
