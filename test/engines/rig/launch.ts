import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findBrowser, findFirefox, findWebKit } from '../../../scripts/lib/findPrograms.js';

export interface Launch {
  url: string;
  /** A loopback port that refuses everything. It is the proxy for every address that is not loopback. */
  proxyPort: number;
  /** An empty folder for all that the browser writes. */
  home: string;
  /** Firefox's, as in about:config. */
  preferences?: Record<string, unknown>;
  /** Hears why a program ended. */
  onExit(reason: string): void;
}

async function stop(child: ChildProcess) {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.kill();
  await once(child, 'exit');
}

function start(program, args, { home, onExit }: Launch, variables = {}) {
  const folders = { HOME: home, XDG_CACHE_HOME: home, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home };
  const env = { ...process.env, ...folders, ...variables };
  const child = spawn(program, args, { env, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  child.on('error', (error) => onExit(`${program} did not start: ${error.message}`));
  child.on('exit', (code, signal) => onExit(`${program} ended with ${code ?? signal}:\n${output}`));
  return child;
}

const offline = (proxyPort) => ({
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': proxyPort,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': proxyPort,
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
  // Some look-ups go past a proxy. This answers them all without asking a server.
  'network.dns.forceResolve': '127.0.0.1',
  'network.dns.native_https_query': false,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'app.normandy.enabled': false,
  'app.update.auto': false,
  'browser.aboutwelcome.enabled': false,
  'browser.newtabpage.enabled': false,
  'browser.preonboarding.enabled': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'dom.ipc.processPrelaunch.enabled': false,
});

async function firefox(launch: Launch) {
  const { url, proxyPort, home, preferences } = launch;
  const lines = Object.entries({ ...offline(proxyPort), ...preferences }).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  writeFileSync(join(home, 'user.js'), lines.join(''));
  const args = ['--headless', '--no-remote', '--profile', home, url];
  const browser = start(findFirefox(), args, launch, { MOZ_CRASHREPORTER_DISABLE: '1' });
  return () => stop(browser);
}

async function webKit(launch: Launch) {
  // Xvfb picks a free display, and prints its number.
  const screen = start('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp'], launch);
  const [display] = await once(screen.stdout, 'data');
  const proxy = [
    `--proxy=http://127.0.0.1:${launch.proxyPort}`,
    '--ignore-host=localhost',
    '--ignore-host=127.0.0.1',
  ];
  const browser = start(findWebKit(), [...proxy, launch.url], launch, {
    DISPLAY: `:${String(display).trim()}`,
    GDK_BACKEND: 'x11',
    NO_AT_BRIDGE: '1',
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  });
  return () => stop(browser).then(() => stop(screen));
}

async function headlessChromium({ url, proxyPort }: Launch) {
  const args = ['--disable-gpu', '--disable-quic', `--proxy-server=127.0.0.1:${proxyPort}`];
  const browser = await chromium.launch({ executablePath: findBrowser(), args });
  await (await browser.newPage({ acceptDownloads: false })).goto(url);
  return () => browser.close();
}

/** Each `launch` opens the address, and gives the function that closes the browser. */
export const ENGINES = {
  WebKit: { isInstalled: Boolean(findWebKit()), launch: webKit },
  Firefox: { isInstalled: Boolean(findFirefox()), launch: firefox },
  Chromium: { isInstalled: Boolean(findBrowser()), launch: headlessChromium },
};
