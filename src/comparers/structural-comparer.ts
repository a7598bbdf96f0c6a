import { ArgumentError } from '../errors.ts';
import { combineHashes, defaultHash, sameValueZero } from './default-comparer.ts';

const DEEPEST = 100;

type Kind = 'array' | 'record' | 'date' | 'other' | `${string}Array`;

function kindOf(value: unknown): Kind {
  if (typeof value !== 'object' || value === null) return 'other';
  if (Array.isArray(value)) return 'array';
  if (ArrayBuffer.isView(value)) return value instanceof DataView ? 'other' : (value as Int8Array)[Symbol.toStringTag];
  const prototype = Object.getPrototypeOf(value);
  // The second test also knows the records of another realm.
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return 'record';
  return Object.prototype.toString.call(value) === '[object Date]' ? 'date' : 'other';
}

function deeper(depth: number): number {
  if (depth < DEEPEST) return depth + 1;
  throw new ArgumentError(`The key has a cycle, or is nested more than ${DEEPEST} deep. Use EqualityComparer.by().`);
}

export function structuralHash(value: unknown, depth: number = 0): number {
  const kind = kindOf(value);
  if (kind === 'other') return defaultHash(value);
  if (kind === 'date') return defaultHash((value as Date).getTime());
  const inner = deeper(depth);
  let hash = 0;
  if (kind === 'record') {
    // A sum, since the order of properties does not count.
    for (const name of Object.keys(value as object)) {
      const field = structuralHash((value as Record<string, unknown>)[name], inner);
      hash = (hash + combineHashes(combineHashes(0, defaultHash(name)), field)) | 0;
    }
    return hash;
  }
  const items = value as ArrayLike<unknown>;
  for (let i = 0; i < items.length; i++) hash = combineHashes(hash, structuralHash(items[i], inner));
  return hash;
}

export function structuralEquals(a: unknown, b: unknown, depth: number = 0): boolean {
  if (sameValueZero(a, b)) return true;
  const kind = kindOf(a);
  if (kind === 'other' || kind !== kindOf(b)) return false;
  if (kind === 'date') return sameValueZero((a as Date).getTime(), (b as Date).getTime());
  const inner = deeper(depth);
  if (kind === 'record') {
    const [left, right] = [a, b] as Record<string, unknown>[];
    const names = Object.keys(left);
    const isSameField = (name: string) =>
      Object.prototype.propertyIsEnumerable.call(right, name) && structuralEquals(left[name], right[name], inner);
    return names.length === Object.keys(right).length && names.every(isSameField);
  }
  const left = a as ArrayLike<unknown>;
  const right = b as ArrayLike<unknown>;
  if (left.length !== right.length) return false;
  for (let i = 0; i < left.length; i++) if (!structuralEquals(left[i], right[i], inner)) return false;
  return true;
}
