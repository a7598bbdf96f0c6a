import { readFileSync } from 'node:fs';

const fixture = new URL('../../../fixtures/dotnet/ignorecase-classes.txt', import.meta.url);

/** The groups of characters that .NET's OrdinalIgnoreCase holds equal. */
export const CLASSES = readFileSync(fixture, 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split(' ').map((hex) => String.fromCodePoint(Number.parseInt(hex, 16))));

const leaders = new Map(CLASSES.flatMap((members) => members.map((member) => [member, members[0]])));

/** One spelling for all the strings that .NET holds equal. It owes nothing to the library's table. */
export const dotnetFold = (text) => Array.from(text, (character) => leaders.get(character) ?? character).join('');
