import { Button, Field, makeStyles, Text, Textarea, tokens } from '@fluentui/react-components';
import { useRef, useState, type ReactElement } from 'react';
import { t } from '../../../model/language/translate';
import type { SheetSource } from '../../../model/sheet/captionSheet';
import { pickFiles } from '../../files/browse';
import { applySheet, readSheetFile, SHEET_EXTENSIONS } from '../commands/sheetCommands';
import { sheetProblem } from '../commands/sheetIntake';
import { openDialog } from '../store/listView';
import { ListDialog } from './ListDialog';

const useStyles = makeStyles({
  cells: { height: '112px', whiteSpace: 'pre', fontSize: tokens.fontSizeBase200 },
  actions: { display: 'flex', justifyContent: 'space-between', columnGap: tokens.spacingHorizontalS },
  field: { overflowWrap: 'anywhere' },
});

export default function SheetDialog(): ReactElement {
  const styles = useStyles();
  const [cells, setCells] = useState('');
  const [problem, setProblem] = useState<string>();
  const field = useRef<HTMLTextAreaElement>(null);

  async function apply(reading: string | Promise<SheetSource | undefined>): Promise<void> {
    try {
      const source = await reading;
      if (source === undefined) return;
      await applySheet(source);
      openDialog(undefined);
    } catch (error) {
      setProblem(sheetProblem(error));
    }
  }

  async function chooseFile(): Promise<void> {
    const [file] = await pickFiles(SHEET_EXTENSIONS, false);
    if (file) await apply(readSheetFile(file));
  }

  function edit(text: string): void {
    setCells(text);
    setProblem(undefined);
  }

  return (
    <ListDialog title={t('Captions from a sheet')} firstFocus={field}>
      <Text>{t('Use two columns, in either order: the file names and their captions.')}</Text>
      <Field label={t('Paste cells from Excel')} validationMessage={problem} className={styles.field}>
        <Textarea
          ref={field}
          value={cells}
          placeholder={[t('Slipped tiles, north side'), t('Blocked gutter')]
            .map((text, index) => [`IMG_041${index + 2}.jpg`, text].join('\t'))
            .join('\n')}
          textarea={{ className: styles.cells }}
          spellCheck={false}
          onChange={(_, { value }) => edit(value)}
        />
      </Field>
      <div className={styles.actions}>
        <Button onClick={() => void chooseFile()}>{t('Choose a file…')}</Button>
        <Button appearance="primary" disabled={cells.trim() === ''} onClick={() => void apply(cells)}>
          {t('Apply')}
        </Button>
      </div>
    </ListDialog>
  );
}
