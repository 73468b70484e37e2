import { Button } from '@fluentui/react-components';
import { useState, type ReactNode } from 'react';
import { listOf, t } from '../../model/language/translate';
import type { Settings } from '../../model/settings';
import { Choice, SettingChoice } from '../controls/choices';
import { Group } from '../controls/Group';
import { Fields, Hint, TextButton, Wide } from '../controls/layout';
import type { TableSummary } from '../editing/pictureTables';
import { useList } from '../list/store/listStore';
import { openDialog } from '../list/store/listView';
import { useDestination, useIsInCell } from '../state/destination';
import { withDocument } from '../state/document';
import { useForm, type FormInView } from '../state/form';
import { dismissMessage } from '../state/log';
import { useSettings } from '../state/settings';
import { useDocumentForms } from './documentForms';
import './following';
import { KeepForm } from './KeepForm';

const END = 'end';

const fillings = (): Record<Settings['fillCells'], string> => ({
  alike: t('Cells like the cursor’s'),
  column: t('The cursor’s column'),
  all: t('All empty cells'),
});

function summaryOf(kind: FormInView['kind'] | undefined, { fillCells }: Settings): string {
  const summaries = {
    placeholders: t('With placeholders'),
    controls: t('Picture content controls'),
    cells: fillings()[fillCells],
    packed: t('From a preset'),
  };
  return kind ? summaries[kind] : t('Choose a table to fill');
}

function TableChoice({ tables }: { tables: TableSummary[] }): ReactNode {
  const [chosen, setChosen] = useState(END);
  const isInCell = useIsInCell();
  const names = tables.map(({ number, text }): [string, string] => [
    `#${number}`,
    text ? t('Table {number}: {text}', { number, text }) : t('Table {number}', { number }),
  ]);
  function choose(place: string): void {
    setChosen(place);
    // It may say that pictures go at the document's end.
    dismissMessage();
    const table = tables.find(({ number }) => `#${number}` === place);
    void withDocument((port) => (table ? port.editing.goToTable(table.number) : port.goTo('end')));
  }
  return (
    <Wide>
      <Choice
        label={t('Put the pictures in')}
        options={{ [END]: t('A new table'), ...Object.fromEntries(names) }}
        value={isInCell ? chosen : END}
        onChange={choose}
      />
    </Wide>
  );
}

function FieldsLine({ fields }: Pick<FormInView, 'fields'>): ReactNode {
  const hasPictures = useList(({ rows }) => rows.length > 0);
  if (fields.length === 0) return null;
  return (
    <Hint>
      {t('The form asks for {names}.', { names: listOf(fields.map(({ name }) => name)) })}{' '}
      {hasPictures && <TextButton onClick={() => openDialog('picture')}>{t('Type values')}</TextButton>}
    </Hint>
  );
}

function FormFields({ form: { kind, fields } }: { form: FormInView }): ReactNode {
  const update = useSettings((state) => state.update);
  switch (kind) {
    case 'cells':
      return (
        <>
          <Wide>
            <SettingChoice name="fillCells" label={t('Cells to fill')} options={fillings()} />
          </Wide>
          <Hint>
            {t(
              'To say exactly what goes where, type {picture}, {caption} or a field’s name in braces in the table.',
              { picture: '{picture}', caption: '{caption}' },
            )}
          </Hint>
        </>
      );
    case 'controls':
      return <Hint>{t('Each picture takes the place and the size of one picture content control.')}</Hint>;
    case 'placeholders':
      return (
        <>
          <Hint>{t('The rows with placeholders repeat until every picture has a place.')}</Hint>
          <FieldsLine fields={fields} />
          <KeepForm />
        </>
      );
    case 'packed':
      return (
        <>
          <Hint>
            {t('The form of your preset is inserted, and repeats until every picture has a place.')}
          </Hint>
          <FieldsLine fields={fields} />
          <Wide>
            <Button onClick={() => update({ form: null })}>{t('Use a plain table')}</Button>
          </Wide>
        </>
      );
  }
}

export default function FormGroup(): ReactNode {
  const form = useForm((state) => state.form);
  const summary = useSettings(({ settings }) => summaryOf(form?.kind, settings));
  const tables = useDocumentForms();
  // A click in a finished table of pictures is seldom a wish to fill it.
  const isFinished = useDestination(
    ({ mayBeInPictureTable }) => mayBeInPictureTable && form?.kind === 'cells',
  );
  const openAtFirst = !isFinished || tables.length > 0;
  if (!form && tables.length === 0) return null;
  return (
    <Group
      key={String(openAtFirst)}
      storeAs="Form"
      title={t('Form')}
      summary={summary}
      openAtFirst={openAtFirst}
    >
      <Fields>
        {tables.length > 0 && <TableChoice tables={tables} />}
        {form && <FormFields form={form} />}
      </Fields>
    </Group>
  );
}
