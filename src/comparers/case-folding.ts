import { UPPERCASE_RUNS } from './uppercase-runs.ts';

let uppercases: Map<number, number> | undefined;

function expandRuns(): Map<number, number> {
  const expanded = new Map<number, number>();
  for (let at = 0; at < UPPERCASE_RUNS.length; at += 4) {
    const [first, last, stride, distance] = UPPERCASE_RUNS.slice(at, at + 4);
    for (let point = first; point <= last; point += stride) expanded.set(point, point + distance);
  }
  return expanded;
}

/** A code point's uppercase, by .NET's ordinal rule. It has as many code units as the original. */
export function foldPoint(point: number): number {
  if (point < 0x80) return point >= 0x61 && point <= 0x7a ? point - 0x20 : point;
  uppercases ??= expandRuns();
  return uppercases.get(point) ?? point;
}

/** The one spelling that stands for all those equal to `text` when case is ignored. */
export function foldText(text: string): string {
  if (!/[^\0-\x7f]/.test(text)) return text.toUpperCase();
  let folded = '';
  for (const character of text) folded += String.fromCodePoint(foldPoint(character.codePointAt(0) as number));
  return folded;
}

/** Orders by uppercase code point, so that a surrogate pair comes after U+FFFF. */
export function compareFolded(a: string, b: string): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const left = foldPoint(a.codePointAt(i) as number);
    const right = foldPoint(b.codePointAt(i) as number);
    if (left !== right) return left < right ? -1 : 1;
    if (left > 0xffff) i++;
  }
  return Math.sign(a.length - b.length);
}
