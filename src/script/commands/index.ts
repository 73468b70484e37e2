import { t } from '../../model/language/translate';
import type { Command } from '../command';
import { CAPTION_COMMANDS } from './captions';
import { DOCUMENT_COMMANDS, FLOW_COMMANDS } from './documents';
import { EDITING_COMMANDS } from './editing';
import { FIELD_COMMANDS } from './fields';
import { FORM_COMMANDS } from './forms';
import { LIST_COMMANDS } from './list';
import { PAGE_COMMANDS } from './page';
import { TABLE_COMMANDS } from './table';
import { WRITING_COMMANDS } from './writing';

/** The command table. Settings are printed in this order, so `units` and `geometry` precede the sizes. */
export const COMMAND_GROUPS: { title: () => string; commands: Command[] }[] = [
  { title: () => t('The list'), commands: LIST_COMMANDS },
  { title: () => t('Geometry'), commands: TABLE_COMMANDS },
  { title: () => t('Logs and groups'), commands: FIELD_COMMANDS },
  { title: () => t('Captions'), commands: CAPTION_COMMANDS },
  { title: () => t('Document style'), commands: PAGE_COMMANDS },
  { title: () => t('Forms'), commands: FORM_COMMANDS },
  { title: () => t('Writing and moving'), commands: WRITING_COMMANDS },
  { title: () => t('Editing a table'), commands: EDITING_COMMANDS },
  { title: () => t('Opening and saving'), commands: DOCUMENT_COMMANDS },
  { title: () => t('Waiting and ending'), commands: FLOW_COMMANDS },
];

export const COMMANDS = COMMAND_GROUPS.flatMap(({ commands }) => commands);

export const COMMANDS_BY_NAME = new Map(
  COMMANDS.flatMap((command) => [command.name, ...(command.synonyms ?? [])].map((name) => [name, command])),
);

export function usageOf({ name, argument }: Command): string {
  return `${name} ${argument.usage}`.trim();
}
