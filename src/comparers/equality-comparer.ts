/** Decides which keys are the same. Keys that are equal must have the same hash code. */
export interface EqualityComparer<T> {
  /** Whether two keys are the same key. */
  equals(a: T, b: T): boolean;
  /** Any number; its low 32 bits are used. */
  getHashCode(key: T): number;
}
