import { UsageError } from '../usage-error.ts';
import type { Keys } from './keys.ts';
import { decodeText, LINE_BREAK } from './text.ts';

export interface KeysFile {
  kind: 'numbers' | 'bigints' | 'text';
  /** In the order of the file, repeats included. */
  keys: Keys;
  /** Why a file of mostly numbers was read as text. */
  remark?: string;
}

/** A leading zero marks a code, such as a postcode, rather than a number. */
const DECIMAL = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;
const INTEGER = /^-?\d+$/;

/** Reads one key a line, ignoring blank lines and the white space around a key. `name` is for messages. */
export function parseKeysFile(bytes: Uint8Array, name: string): KeysFile {
  const lines = decodeText(bytes, name, 'Save the file as UTF-8, one key a line.')
    .split(LINE_BREAK)
    .map((line) => line.trim());
  const texts = lines.filter((line) => line !== '');
  if (texts.length === 0) {
    throw new UsageError(
      `${name} ${bytes.length === 0 ? 'is empty' : 'has only blank lines'}. Put one key on each line.`,
    );
  }

  const others = texts.filter((text) => !isNumber(text));
  if (others.length === 0) return { kind: 'numbers', keys: toNumbers(texts) };
  if (texts.every((text) => DECIMAL.test(text) && INTEGER.test(text)))
    return { kind: 'bigints', keys: texts.map(BigInt) };
  if (others.length * 2 > texts.length) return { kind: 'text', keys: texts };
  const culprit = `line ${lines.indexOf(others[0]) + 1} (${JSON.stringify(others[0].slice(0, 40))})`;
  return { kind: 'text', keys: texts, remark: `They count as text because ${culprit} is not a plain number.` };
}

/** Long ids are not numbers: rounding would merge them. */
function isNumber(text: string): boolean {
  if (!DECIMAL.test(text)) return false;
  return INTEGER.test(text) ? Number.isSafeInteger(Number(text)) : Number.isFinite(Number(text));
}

function toNumbers(texts: string[]): Keys {
  const numbers = Float64Array.from(texts, Number);
  return numbers.every((n) => n === (n | 0)) ? Int32Array.from(numbers) : numbers;
}
