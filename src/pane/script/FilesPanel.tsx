import { Button, makeStyles, tokens, Tooltip } from '@fluentui/react-components';
import { Add16Regular, Dismiss16Regular, FolderAdd16Regular } from '@fluentui/react-icons';
import type { JSX } from 'react';
import { t } from '../../model/language/translate';
import type { PictureFile } from '../../model/picture';
import { errorsOf } from '../../script/check';
import type { CheckedScript } from '../../script/checking/checkState';
import { canBrowseFolder, pickFiles, pickFolder } from '../files/browse';
import { logError } from '../state/log';
import { Entry, FirstEntries, Hint } from './Entries';
import { addFiles, useScript } from './scriptStore';

const useStyles = makeStyles({
  actions: { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: '6px', paddingBlock: '4px' },
  count: { display: 'flex', alignItems: 'center', color: tokens.colorNeutralForeground3 },
  match: { display: 'block', color: tokens.colorNeutralForeground3 },
});

function describe(files: PictureFile[]): string {
  const first = files[0]?.path ?? '';
  return files.length > 1
    ? t('→ {count, plural, one {# file} other {# files}}: {first}, …', { count: files.length, first })
    : `→ ${first}`;
}

/** Where the user gives the pane the files that the script names, and sees which path found which. */
export function FilesPanel({ matches, problems }: Pick<CheckedScript, 'matches' | 'problems'>): JSX.Element {
  const styles = useStyles();
  const count = useScript(({ files }) => files.length);
  const causes = new Map(errorsOf(problems).map(({ line, message }) => [line, message]));
  const unmatchedFirst = [...matches].sort((a, b) => Math.sign(a.files.length) - Math.sign(b.files.length));
  return (
    <>
      <div className={styles.actions}>
        <Button
          size="small"
          icon={<Add16Regular />}
          onClick={() => void pickFiles('').then(addFiles).catch(logError)}
        >
          {t('Add files')}
        </Button>
        {canBrowseFolder() && (
          <Button
            size="small"
            icon={<FolderAdd16Regular />}
            onClick={() => void pickFolder().then(addFiles).catch(logError)}
          >
            {t('Add folder')}
          </Button>
        )}
        {count > 0 && (
          <span className={styles.count}>
            {t('{count, plural, one {# file added} other {# files added}}', { count })}
            <Tooltip content={t('Remove the added files')} relationship="label">
              <Button
                size="small"
                appearance="subtle"
                icon={<Dismiss16Regular />}
                onClick={() => useScript.setState({ files: [] })}
              />
            </Tooltip>
          </span>
        )}
      </div>
      {count === 0 && !matches.some(({ files }) => files.length > 0) && (
        <Hint>
          {t(
            'The pane cannot read paths by itself. Drop here the files or the folder that the script names. It can also use the pictures in the main list.',
          )}
        </Hint>
      )}
      <FirstEntries
        items={unmatchedFirst}
        andMore={(more) => t('And {more, plural, one {# more path} other {# more paths}}.', { more })}
      >
        {({ line, path, files }) => (
          <Entry key={line} level={files.length > 0 ? 'success' : 'error'} line={line}>
            {files.length > 0 ? path : causes.get(line)}
            {files.length > 0 && <span className={styles.match}>{describe(files)}</span>}
          </Entry>
        )}
      </FirstEntries>
    </>
  );
}
