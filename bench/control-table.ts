const INITIAL_CAPACITY = 8;
const GOLDEN_RATIO = 0x9e3779b1;
/** Two slots for each entry keep the index at most half full, and a slot is two words. */
const WORDS_PER_ENTRY = 4;

/**
 * The control: an int32 -> int32 table on plain typed arrays, which shows what can be had without WebAssembly.
 * It probes (key, entry number) slots linearly and keeps its values dense, in insertion order.
 * It checks no types, has no seed and cannot delete.
 */
export class ControlTable {
  size = 0;
  /** Entry numbers count from 1 here, so that 0 marks an empty slot. */
  private slots = new Int32Array(INITIAL_CAPACITY * WORDS_PER_ENTRY);
  private values = new Int32Array(INITIAL_CAPACITY);

  get(key: number): number | undefined {
    const entry = this.slots[findSlot(this.slots, key) + 1];
    return entry === 0 ? undefined : this.values[entry - 1];
  }

  set(key: number, value: number): this {
    if (this.size === this.values.length) this.grow();
    const slot = findSlot(this.slots, key);
    if (this.slots[slot + 1] === 0) {
      this.slots[slot] = key;
      this.slots[slot + 1] = ++this.size;
    }
    this.values[this.slots[slot + 1] - 1] = value;
    return this;
  }

  private grow(): void {
    const { slots, values } = this;
    this.values = new Int32Array(values.length * 2);
    this.values.set(values);
    this.slots = new Int32Array(slots.length * 2);
    for (let from = 0; from < slots.length; from += 2) {
      if (slots[from + 1] === 0) continue;
      const to = findSlot(this.slots, slots[from]);
      this.slots[to] = slots[from];
      this.slots[to + 1] = slots[from + 1];
    }
  }
}

/** The first word of the slot that holds `key`, or of the empty slot where it belongs. */
function findSlot(slots: Int32Array, key: number): number {
  const mask = slots.length - 2;
  let slot = (Math.imul(key, GOLDEN_RATIO) >>> Math.clz32(mask)) & mask;
  while (slots[slot + 1] !== 0 && slots[slot] !== key) slot = (slot + 2) & mask;
  return slot;
}
