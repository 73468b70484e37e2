import { isAmong, usedNames } from '../model/fields';
import { hasPages, type Picture, type PictureFile } from '../model/picture';
import type { Settings } from '../model/settings';
import { namesIn } from '../model/template';
import { entryNamed } from '../model/values';
import type { Command } from './command';
import { COMMAND_GROUPS } from './commands';
import { pictureField } from './commands/fields';
import {
  datedSelection,
  pictureAlt,
  picturePage,
  pictureRotate,
  pictureText,
  selection,
} from './commands/list';
import { MARK_COMMANDS } from './commands/marks';
import { needsEscape } from './language/strings';
import { ESCAPED } from './parse';

export function lineOf<T>({ name, argument }: Command<T>, value: T): string {
  const escaped =
    argument.needsEscape?.(value) ??
    (argument.free && [value].flat().some((part) => typeof part === 'string' && needsEscape(part)));
  return `${escaped ? `${ESCAPED} ` : ''}${name} ${argument.write(value)}`;
}

/** The paths that stand for more than one file, such as two cameras' IMG_0001.jpg added without a folder. */
export function sharedPaths(files: PictureFile[]): Set<string> {
  const modified = new Map(files.map((file) => [file.path, file.modified]));
  return new Set(files.filter((file) => modified.get(file.path) !== file.modified).map(({ path }) => path));
}

/** The sheet's values count as the picture's own, so that the script needs no sheet. */
function givenFields({ fields, columns = {} }: Picture, settings: Settings): [string, string][] {
  const templates = [settings.template, ...settings.fields.map(({ template }) => template)];
  const isUsed = isAmong([
    ...usedNames(settings),
    ...settings.fields.map(({ name }) => name),
    ...templates.flatMap(namesIn),
    'date',
  ]);
  const fromSheet = Object.entries(columns).filter(([name]) => isUsed(name) && !entryNamed(fields, name));
  return [...fromSheet, ...Object.entries(fields)].filter(([, value]) => value !== '');
}

export function markLines({ marks = [] }: Picture['edits']): string[] {
  return marks.map((mark) => lineOf(MARK_COMMANDS[mark.kind], mark));
}

export function pictureLines(picture: Picture, settings: Settings, dated: boolean): string[] {
  const { file, page, facts, edits, text, altText } = picture;
  const details = [
    hasPages(facts.format) && lineOf(picturePage, page + 1),
    edits.rotation !== 0 && lineOf(pictureRotate, edits.rotation),
    ...markLines(edits),
    text !== '' && lineOf(pictureText, text),
    altText !== '' && lineOf(pictureAlt, altText),
    ...givenFields(picture, settings).map((field) => lineOf(pictureField, field)),
  ];
  return [
    dated ? lineOf(datedSelection, [file.modified, file.path]) : lineOf(selection, file.path),
    ...details.filter((line) => line !== false).map((line) => `  ${line}`),
  ];
}

export function settingLines(settings: Settings): string[][] {
  return COMMAND_GROUPS.map(({ commands }) =>
    commands.flatMap((command) => command.print?.(settings).map((value) => lineOf(command, value)) ?? []),
  );
}

export function joined(blocks: string[][]): string {
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}

/** A script that restores every setting that affects the document, and inserts these pictures. `formFields` are what a form's placeholders ask for. */
export function printScript(
  settings: Settings,
  pictures: readonly Picture[] = [],
  formFields: Settings['fields'] = [],
): string {
  const blocks = settingLines(settings);
  const asking = { ...settings, fields: [...settings.fields, ...formFields] };
  if (pictures.length > 0) {
    const shared = sharedPaths(pictures.map(({ file }) => file));
    blocks.push([
      ...pictures.flatMap((picture) => pictureLines(picture, asking, shared.has(picture.file.path))),
      'send',
    ]);
  }
  return joined(blocks);
}
