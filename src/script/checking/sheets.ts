import { messageOf, UserError } from '../../model/errors';
import { isAmong } from '../../model/fields';
import { t } from '../../model/language/translate';
import type { Entries, Picture, PictureFile } from '../../model/picture';
import {
  checkSheetSize,
  decodeSheet,
  describeUnmatched,
  readCaptionSheet,
  type SheetSource,
} from '../../model/sheet/captionSheet';
import { describeDoubt } from '../../model/text/doubt';
import { quoted } from '../language/wording';
import type { Problem, Statement } from '../statement';

export type SheetCaptions = Map<PictureFile, Pick<Entries, 'text' | 'columns'>>;

interface Sheet {
  statement: Statement;
  source: SheetSource;
  files: Set<PictureFile>;
  /** The names that its columns may give values for. */
  names: Set<string>;
}

/** Matches each caption sheet to all the pictures that are sent while it is in force. */
export class Sheets {
  /** How the sheets from here on are read. */
  encoding = 'auto';
  private readonly all: Sheet[] = [];
  private current: Sheet | undefined;
  /** The selections that the current sheet has seen, so that each `send` costs only what is new. */
  private seen: { list?: readonly Picture[][]; count: number } = { count: 0 };

  /** Returns a warning, where the sheet's text is used although its encoding is in doubt. */
  async use(statement: Statement, file: PictureFile | undefined): Promise<string | undefined> {
    this.current = undefined;
    this.seen = { count: 0 };
    if (!file) return undefined;
    const blob = await file.open();
    checkSheetSize(blob.size);
    const decoded = await decodeSheet(new Uint8Array(await blob.arrayBuffer()), this.encoding);
    const doubt =
      Array.isArray(decoded) || decoded.isSure
        ? undefined
        : describeDoubt(
            decoded,
            t('The encoding of {name} is not certain.', { name: quoted(file.name) }),
            (encoding) =>
              t(
                'Save the file as UTF-8, or name the right encoding above this line, as in "encoding {encoding}".',
                {
                  encoding,
                },
              ),
          );
    if (doubt?.severity === 'error') throw new UserError(doubt.message);
    this.current = {
      statement,
      source: Array.isArray(decoded) ? decoded : decoded.text,
      files: new Set(),
      names: new Set(),
    };
    this.all.push(this.current);
    return doubt?.message;
  }

  get isInUse(): boolean {
    return this.current !== undefined;
  }

  sent(list: readonly Picture[][], names: string[]): void {
    if (!this.current) return;
    for (const name of names) this.current.names.add(name);
    const fresh = list.slice(this.seen.list === list ? this.seen.count : 0);
    for (const { file } of fresh.flat()) this.current.files.add(file);
    this.seen = { list, count: list.length };
  }

  match(report: (problem: Problem) => void): Map<Statement, SheetCaptions> {
    const matched = new Map<Statement, SheetCaptions>();
    for (const { statement, source, files, names } of this.all.filter(({ files }) => files.size > 0)) {
      const { line } = statement;
      try {
        const list = [...files];
        const { captions, columns, unmatched, caution } = readCaptionSheet(
          source,
          list.map(({ path }) => path),
          isAmong(names),
        );
        const rowOf = ({ path }: PictureFile): Pick<Entries, 'text' | 'columns'> => ({
          text: captions.get(path) ?? '',
          columns: columns.get(path),
        });
        matched.set(statement, new Map(list.map((file) => [file, rowOf(file)])));
        if (caution) report({ line, severity: 'warning', message: caution });
        if (unmatched.length > 0)
          report({ line, severity: 'warning', message: describeUnmatched(unmatched) });
      } catch (error) {
        report({ line, severity: 'error', message: messageOf(error) });
      }
    }
    return matched;
  }
}
