/** An entry of an OrderedDictionary, shared by its hash table and its sequence. */
export class Cell<K, V> {
  key: K;
  value: V;
  slot = -1;
  /** Once removed: the cell that then stood before it, through which a walk finds its place again. */
  before: Cell<K, V> | undefined = undefined;

  constructor(key: K, value: V) {
    this.key = key;
    this.value = value;
  }
}

/** Closing a gap smaller than this is not worth a new array. */
const SMALL_GAP = 16;

/** Cells by position. A gap before the first lets a change move whichever side of it is shorter. */
export class Sequence<K, V> {
  #slots: (Cell<K, V> | undefined)[] = [];
  #gap = 0;

  get size(): number {
    return this.#slots.length - this.#gap;
  }

  at(index: number): Cell<K, V> {
    return this.#slots[this.#gap + index] as Cell<K, V>;
  }

  indexOf(cell: Cell<K, V>): number {
    return cell.slot - this.#gap;
  }

  /** The position that follows a cell, which may have been removed since. */
  indexAfter(last: Cell<K, V> | undefined): number {
    let cell = last;
    while (cell !== undefined && this.#slots[cell.slot] !== cell) cell = cell.before;
    return cell === undefined ? 0 : this.indexOf(cell) + 1;
  }

  insert(index: number, cell: Cell<K, V>): void {
    const { size } = this;
    if (index < size - index) {
      if (this.#gap === 0) this.#layOut(size);
      this.#gap--;
      for (let i = 0; i < index; i++) this.#put(i, this.at(i + 1));
    } else {
      for (let i = size; i > index; i--) this.#put(i, this.at(i - 1));
    }
    this.#put(index, cell);
  }

  removeAt(index: number): void {
    const last = this.size - 1;
    const cell = this.at(index);
    cell.before = index > 0 ? this.at(index - 1) : undefined;
    // A walk may hold on to the cell, but has no use for its contents.
    cell.key = cell.value = undefined as never;
    if (index < last - index) {
      for (let i = index; i > 0; i--) this.#put(i, this.at(i - 1));
      this.#slots[this.#gap++] = undefined;
    } else {
      for (let i = index; i < last; i++) this.#put(i, this.at(i + 1));
      this.#slots.pop();
    }
    if (this.#gap > last * 2 + SMALL_GAP) this.#layOut(0);
  }

  clear(): void {
    this.#slots = [];
    this.#gap = 0;
  }

  #put(index: number, cell: Cell<K, V>): void {
    cell.slot = this.#gap + index;
    this.#slots[cell.slot] = cell;
  }

  #layOut(gap: number): void {
    const cells = this.#slots.slice(this.#gap) as Cell<K, V>[];
    this.#slots = Array.from({ length: gap });
    this.#gap = gap;
    for (let i = 0; i < cells.length; i++) this.#put(i, cells[i]);
  }
}
