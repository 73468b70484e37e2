import { sentences, t } from '../../../model/language/translate';
import { download } from '../../download';
import { logError, logMessage } from '../../state/log';
import { useSettings } from '../../state/settings';
import { picturesOf } from '../rows/row';
import { useList } from '../store/listStore';

const NAME = 'pictures.xlsx';
const WORKBOOK = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

export async function exportSheet(): Promise<void> {
  try {
    const { listAsRows, writeWorkbook } = await import('../../../model/sheet/listSheet');
    const { rows, leftOut } = listAsRows(
      picturesOf(useList.getState().rows),
      useSettings.getState().settings,
    );
    download(NAME, new Blob([writeWorkbook(rows)], { type: WORKBOOK }));
    const remark = leftOut[0]
      ? t(
          'The sheet leaves out {count, plural, one {# picture} other {# pictures}} whose file name is not unique, such as {name}.',
          { count: leftOut.length, name: leftOut[0].file.name },
        )
      : '';
    logMessage(
      remark ? 'warning' : 'info',
      sentences(
        t('Exported {name}. Fill it in, then drop it here.', { name: NAME }),
        remark,
        t('If no file arrives, as in Word for Mac, use Copy as script.'),
      ),
    );
  } catch (error) {
    logError(error);
  }
}
