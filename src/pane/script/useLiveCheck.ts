import { useEffect } from 'react';
import { messageOf } from '../../model/errors';
import { checkScript } from '../../script/check';
import { settingsForScripts } from '../language/defaults';
import { useList } from '../list/store/listStore';
import { useDocument } from '../state/document';
import { logQuietly } from '../state/log';
import { useSettings } from '../state/settings';
import { useTab } from '../state/tab';
import { paneHost } from './paneHost';
import { useScript } from './scriptStore';

const TYPING_PAUSE = 400;

/** Checks the script again whenever it, its files or the settings that it starts from have changed. */
export function useLiveCheck(): void {
  const text = useScript((store) => store.text);
  const files = useScript((store) => store.files);
  const rows = useList((store) => store.rows);
  const settings = useSettings((store) => store.setAside ?? store.settings);
  const isShown = useTab(({ current }) => current === 'script');

  useEffect(() => {
    if (!isShown || text === '') return;
    const before = useScript.getState().findings;
    let isCurrent = true;
    // A run makes a fuller check, whose findings must stay.
    const isWanted = (): boolean => isCurrent && useScript.getState().findings === before;
    async function check(): Promise<void> {
      if (!isWanted() || useDocument.getState().busy) return;
      const { problems, matches } = await checkScript(text, settingsForScripts(settings), await paneHost(), {
        askDocument: false,
      });
      if (isWanted()) useScript.setState({ findings: { text, problems, matches } });
    }
    const timer = setTimeout(
      () => void check().catch((error: unknown) => logQuietly('error', messageOf(error), error)),
      TYPING_PAUSE,
    );
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [text, files, rows, settings, isShown]);
}
