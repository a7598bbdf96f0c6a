// Installs the runtimes that package.json here pins, unless they already are.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runWith } from '../../package/support/commands.ts';
import { HOSTS_FOLDER, QUIET } from './runtimes.ts';

export default function setup() {
  const pins = ['package.json', 'package-lock.json'].map((file) => readFileSync(join(HOSTS_FOLDER, file))).join('');
  const installedPins = join(HOSTS_FOLDER, 'node_modules/.installed-pins');
  if (existsSync(installedPins) && readFileSync(installedPins, 'utf8') === pins) return;
  runWith(QUIET, HOSTS_FOLDER, 'npm', 'ci', '--prefer-offline', '--no-audit', '--no-fund');
  writeFileSync(installedPins, pins);
}
