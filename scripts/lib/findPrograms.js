import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const isFile = (path) => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

/** The full path of the first of these programs on the PATH, else the first of the usual places. */
export function findProgram(names, usualPlaces = []) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name + suffix)));
  return [...onPath, ...usualPlaces].find(isFile);
}

function inProgramFiles(path) {
  const roots = [process.env.ProgramFiles, process.env['ProgramFiles(x86)'], process.env.LOCALAPPDATA];
  return roots.filter(Boolean).map((root) => join(root, path));
}

/** Chromium, Chrome or Edge, as people use it. WPI_BROWSER names one that is somewhere else. */
export function findFullBrowser() {
  if (process.env.WPI_BROWSER) return process.env.WPI_BROWSER;
  return findProgram(
    ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'],
    [
      ...['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
        (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
      ),
      ...inProgramFiles('Google/Chrome/Application/chrome.exe'),
      ...inProgramFiles('Microsoft/Edge/Application/msedge.exe'),
    ],
  );
}

/** Chromium's headless shell has the same engine and no window, so tests cost a third less in it. */
export function findBrowser() {
  return process.env.WPI_BROWSER || findProgram(['chromium-headless-shell']) || findFullBrowser();
}

export function findFirefox() {
  return findProgram(
    ['firefox-esr', 'firefox'],
    ['/Applications/Firefox.app/Contents/MacOS/firefox', ...inProgramFiles('Mozilla Firefox/firefox.exe')],
  );
}

/** WebKitGTK's own small browser. It has no headless mode, so it counts only where Xvfb can give it a screen. */
export function findWebKit() {
  if (!findProgram(['Xvfb']) || !existsSync('/usr/lib')) return undefined;
  const perProcessor = readdirSync('/usr/lib').filter((name) => name.includes('-linux-'));
  const folders = ['/usr/libexec', '/usr/lib', ...perProcessor.map((name) => join('/usr/lib', name))];
  return folders.map((folder) => join(folder, 'webkit2gtk-4.1/MiniBrowser')).find(isFile);
}

export function findLibreOffice() {
  return findProgram(
    ['soffice', 'libreoffice'],
    [
      '/Applications/LibreOffice.app/Contents/MacOS/soffice',
      ...inProgramFiles('LibreOffice/program/soffice.exe'),
    ],
  );
}

/** Poppler's tools read the PDFs that LibreOffice writes. */
export function hasPoppler() {
  return ['pdftotext', 'pdftohtml', 'pdftoppm'].every((name) => findProgram([name]));
}

/** Windows and macOS always have one. Without it, Japanese is drawn as boxes that are half as wide. */
export function hasJapaneseFont() {
  return process.platform !== 'linux' || spawnSync('fc-list', [':lang=ja']).stdout?.length > 0;
}
