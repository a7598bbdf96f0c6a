/** Knows the Dates of another realm too, and is not taken in by a prototype or a tag. */
export function isDate(value: unknown): value is Date {
  // The cheap tests go first, since a throw is slow.
  if (!(value instanceof Date) && Object.prototype.toString.call(value) !== '[object Date]') return false;
  try {
    Date.prototype.getTime.call(value);
    return true;
  } catch {
    return false;
  }
}
