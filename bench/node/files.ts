import { accessSync, constants, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type KeysFile, parseKeysFile } from '../inputs/keys-file.ts';
import type { Report } from '../report.ts';
import { parseReport } from '../reports/stored.ts';
import { UsageError } from '../usage-error.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EACCES: 'permission is denied',
};

/** npm runs scripts in the package's root, but the user means a path from where they typed the command. */
export function userPath(path: string): string {
  return resolve(process.env.INIT_CWD ?? '.', path);
}

export function readKeysFile(path: string): KeysFile {
  return parseKeysFile(readBytes(path), path);
}

export function readReport(path: string): Report {
  return parseReport(readBytes(path), path);
}

export function writeText(path: string, text: string): void {
  explainFailure(`Cannot write ${path}`, () => writeFileSync(path, `${text}\n`));
}

/** Finds a bad path before the run, when no results can be lost. */
export function assertWritable(path: string): void {
  const existing = explainFailure(`Cannot write ${path}`, () => {
    const stats = statSync(path, { throwIfNoEntry: false });
    accessSync(stats ? path : `${dirname(path)}/`, constants.W_OK);
    return stats;
  });
  if (existing?.isDirectory()) throw new UsageError(`Cannot write ${path}: ${CAUSES.EISDIR}.`);
}

function readBytes(path: string): Uint8Array {
  return explainFailure(`Cannot read ${path}`, () => readFileSync(path));
}

function explainFailure<T>(what: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new UsageError(`${what}: ${CAUSES[code] ?? message}.`);
  }
}
