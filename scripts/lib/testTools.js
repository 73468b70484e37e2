import { spawnSync } from 'node:child_process';
import { run } from './commands.js';
import {
  findBrowser,
  findFirefox,
  findLibreOffice,
  findProgram,
  findWebKit,
  hasJapaneseFont,
  hasPoppler,
} from './findPrograms.js';

// The first two have the metrics of Word's fonts, so that lines and pages break where they do in Word.
const FONTS = ['fonts-liberation', 'fonts-crosextra-carlito', 'fonts-dejavu-core', 'fonts-noto-color-emoji'];

const HEADLESS_SHELL = 'chromium-headless-shell';

const TOOLS = [
  {
    isPresent: findBrowser,
    packages: [HEADLESS_SHELL],
    notRun: 'the browser tests. Install Chrome, Chromium or Edge, or set WPI_BROWSER to its path.',
  },
  {
    isPresent: findFirefox,
    packages: ['firefox-esr'],
    notRun: 'the tests in Firefox. Install Firefox.',
  },
  {
    isPresent: findWebKit,
    packages: ['webkit2gtk-driver', 'xvfb'],
    notRun: "the tests in WebKit. They need Linux, with WebKitGTK's MiniBrowser and Xvfb.",
  },
  {
    isPresent: () => findLibreOffice() && hasPoppler(),
    packages: ['libreoffice-writer', 'poppler-utils'],
    notRun: 'the page layout tests. Install LibreOffice and Poppler (pdftotext, pdftohtml, pdftoppm).',
  },
  {
    isPresent: hasJapaneseFont,
    packages: ['fonts-ipaexfont-gothic', 'fontconfig'],
    notRun: 'the walk through the Japanese pane. Install a Japanese font.',
  },
];

function hasDebianPackage(name) {
  const { stdout } = spawnSync('dpkg-query', ['--show', '--showformat=${Status}', name], {
    encoding: 'utf8',
  });
  return stdout === 'install ok installed';
}

/** One unknown name would stop apt from installing any of the others. */
function availablePackages(name) {
  if (spawnSync('apt-cache', ['show', name]).status === 0) return [name];
  // Older releases have only the whole browser.
  return name === HEADLESS_SHELL ? availablePackages('chromium') : [];
}

/** The start of an apt-get command line that will ask for no password, where there is one. */
function aptCommand() {
  if (process.platform !== 'linux' || !findProgram(['apt-get'])) return undefined;
  const apt = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', '-o', 'Dpkg::Use-Pty=0'];
  if (process.getuid() === 0) return apt;
  return spawnSync('sudo', ['-n', 'true']).status === 0 ? ['sudo', '-n', ...apt] : undefined;
}

async function installMissing([program, ...apt]) {
  const packages = [
    ...TOOLS.flatMap((tool) => (tool.isPresent() ? [] : tool.packages)),
    ...FONTS.filter((font) => !hasDebianPackage(font)),
  ];
  if (packages.length === 0) return;
  console.log(`Installing ${packages.join(', ')} with apt. WPI_NO_APT=1 turns this off.`);
  const errorsOnly = { stdio: ['ignore', 'ignore', 'inherit'] };
  await run(program, [...apt, 'update'], errorsOnly);
  const install = ['install', '-y', '--no-install-recommends', ...packages.flatMap(availablePackages)];
  await run(program, [...apt, ...install], errorsOnly);
}

/** Installs the programs that tests use, where apt can and may. Returns what cannot be run for want of one. */
export async function ensureTestTools() {
  const apt = !process.env.WPI_NO_APT && aptCommand();
  if (apt) await installMissing(apt);
  return TOOLS.filter((tool) => !tool.isPresent()).map((tool) => tool.notRun);
}
