import { plural } from '../../../model/plural';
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
      ? ` It leaves out ${plural(leftOut.length, 'picture')} that a file name cannot tell apart, such as ${leftOut[0].file.name}.`
      : '';
    logMessage(
      remark ? 'warning' : 'info',
      `Exported ${NAME}. Fill it in, then drop it here.${remark} If no file arrives, as in Word for Mac, use Copy as script.`,
    );
  } catch (error) {
    logError(error);
  }
}
