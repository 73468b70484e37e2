// The code that writes is no part of the pane's first screen.
import type { CellInsertion, TableInsertion } from '../insert/port';
import type { SectionChange } from '../model/documentStyle';
import type { Forecasts } from './cellInsertion';
import type { Reader } from './reader';

export function tableInsertion(section: SectionChange, reader: Reader): TableInsertion {
  let insertion: TableInsertion | undefined;
  async function loaded(): Promise<TableInsertion> {
    const { WordTableInsertion } = await import('./tableInsertion');
    return (insertion ??= new WordTableInsertion(section, reader));
  }
  return {
    write: async (table) => (await loaded()).write(table),
    count: async () => (await insertion?.count()) ?? 0,
    finish: async (after) => (await loaded()).finish(after),
    findCopies: async () => insertion?.findCopies(),
  };
}

export function cellInsertion(reader: Reader, forecasts: Forecasts): CellInsertion {
  let insertion: CellInsertion | undefined;
  async function loaded(): Promise<CellInsertion> {
    const { WordCellInsertion } = await import('./cellInsertion');
    return (insertion ??= new WordCellInsertion(reader, forecasts));
  }
  return {
    freeCells: async (count) => (await loaded()).freeCells(count),
    fill: async (count, contentFor) => (await loaded()).fill(count, contentFor),
    count: async () => (await insertion?.count()) ?? 0,
    finish: async (after) => (await loaded()).finish(after),
    findCopies: async () => insertion?.findCopies(),
  };
}
