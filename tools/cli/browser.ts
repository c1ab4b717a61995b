import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';
import { CommandError } from './command-error';
import { t } from './words';

const SETTING = 'TALLYPROOF_BROWSER';
/**
 * Debian's Chromium without the window's own parts, which cost a second of processor time for each new page. Its
 * command on the path is a script that stays between the caller and the browser.
 */
const HEADLESS_SHELL = '/usr/lib/chromium/chromium-headless-shell';
const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'microsoft-edge'];

/** Keeps the browser itself from calling its maker. */
export const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

const onPath = (command: string): string[] =>
  (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, command));

function usualPlaces(): string[] {
  const { PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programFiles32 } = process.env;
  return [
    HEADLESS_SHELL,
    ...COMMANDS.flatMap(onPath),
    ...['Google Chrome', 'Chromium', 'Microsoft Edge'].map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...[PROGRAMFILES, programFiles32, LOCALAPPDATA].flatMap((root) =>
      root
        ? [join(root, 'Google/Chrome/Application/chrome.exe'), join(root, 'Microsoft/Edge/Application/msedge.exe')]
        : [],
    ),
    chromium.executablePath(),
  ];
}

/** The installers' output goes to standard error, to keep the command's own output clean. */
const run = (command: string, ...args: string[]): boolean =>
  spawnSync(command, args, { stdio: ['inherit', 2, 2] }).status === 0;

function installBrowser(): void {
  console.error(t('command.installingBrowser'));
  const playwright = join(dirname(createRequire(import.meta.url).resolve('playwright-core/package.json')), 'cli.js');
  if (run(process.execPath, playwright, 'install', '--no-shell', 'chromium') || !onPath('apt-get').some(existsSync))
    return;
  const apt = (...args: string[]): boolean =>
    process.getuid?.() === 0 ? run('apt-get', ...args) : run('sudo', 'apt-get', ...args);
  apt('update', '-q');
  if (!apt('install', '-qy', 'chromium-headless-shell')) apt('install', '-qy', 'chromium');
}

/** The browser that the setting names, else an installed one, else one that is installed now. */
export function browserPath(): string {
  const named = process.env[SETTING];
  const find = (): string | undefined => (named ? [named, ...onPath(named)] : usualPlaces()).find(existsSync);
  if (!named && !find()) installBrowser();
  const path = find();
  if (path) return path;
  throw new CommandError(
    named
      ? t('command.namedBrowserMissing', { variable: SETTING, path: named })
      : t('command.noBrowser', { variable: SETTING }),
  );
}

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath: browserPath(), args: QUIET_FLAGS });
}
