import {
  HEADER_BYTES,
  HEADER_USED,
  KEY_FLOAT64,
  KEY_INT32,
  KEY_INT64,
  KEY_TEXT,
  KEY_UINT64,
  LONG_MARK,
  VALUE_INT32,
} from '../../assembly/layout.ts';
import { Block } from './block.ts';
import { asFloat64, asInt64, findInt32, findWide, PROBES, type Probe } from './probes.ts';
import type { Layout } from './shape.ts';
import { decodeCell, decodeLongText } from './text.ts';

const NO_WORDS = /* @__PURE__ */ new Int32Array(0);
const NO_FLOATS = /* @__PURE__ */ new Float64Array(0);
const NO_BIGINTS = /* @__PURE__ */ new BigInt64Array(0);

/** The entries up to `end` have no holes, and lie in these views. `end` drops to 0, for good, once that is not so. */
export interface DenseRun {
  end: number;
  /** Whether the keys and the values are both int32. */
  readonly isInt32: boolean;
  readonly keys: Int32Array;
  readonly values: Int32Array;
}

export const NO_RUN: DenseRun = { end: 0, isInt32: false, keys: NO_WORDS, values: NO_WORDS };

/** Reads a table of the core through typed arrays, wherever its block lies. */
export class TableView extends Block {
  layout: Layout;
  keyKind = 0;
  valueKind = 0;
  probe: Probe = PROBES[KEY_INT32];
  /** Set where case is ignored. The probes then fold ASCII themselves, and other text with this. */
  fold: ((text: string) => string) | undefined = undefined;
  shift = 0;
  /** Wraps a word position around the end of the index. */
  mask = 0;
  seed = 0;
  multiplier0 = 0;
  multiplier1 = 0;
  multiplier2 = 0;
  multiplier3 = 0;
  header: Int32Array = NO_WORDS;
  index: Int32Array = NO_WORDS;
  holes: Int32Array = NO_WORDS;
  keyWords: Int32Array = NO_WORDS;
  float64Keys: Float64Array = NO_FLOATS;
  int64Keys: BigInt64Array = NO_BIGINTS;
  int32Values: Int32Array = NO_WORDS;
  float64Values: Float64Array = NO_FLOATS;
  arena: Int32Array = NO_WORDS;
  private run: DenseRun = NO_RUN;

  constructor(layout: Layout) {
    super();
    this.layout = layout;
  }

  renewViews(): void {
    const { buffer, address } = this;
    const { keyKind, valueKind, slots, holesOffset, keysOffset, valuesOffset, arenaOffset, bytes } = this.layout;
    const words = (from: number, to: number) => new Int32Array(buffer, address + from, (to - from) / 4);
    const floats = (from: number, to: number) => new Float64Array(buffer, address + from, (to - from) / 8);
    this.endRun();
    this.keyKind = keyKind;
    this.valueKind = valueKind;
    this.probe = PROBES[keyKind];
    this.shift = Math.clz32(slots) + 1;
    this.mask = (slots * 2 - 1) | 0;
    this.header = words(0, HEADER_BYTES);
    this.index = words(HEADER_BYTES, holesOffset);
    this.holes = words(holesOffset, keysOffset);
    this.keyWords = words(keysOffset, valuesOffset);
    this.int32Values = words(valuesOffset, arenaOffset);
    this.float64Values = floats(valuesOffset, arenaOffset);
    if (keyKind === KEY_TEXT) this.arena = words(arenaOffset, bytes);
    else if (keyKind === KEY_FLOAT64) this.float64Keys = floats(keysOffset, valuesOffset);
    else if (keyKind !== KEY_INT32) this.int64Keys = new BigInt64Array(buffer, address + keysOffset, this.layout.rows);
  }

  /**
   * The key's entry, ABSENT or FOREIGN. This and the probes that it names just fit V8's inlining budget, which is
   * worth a third of a lookup. The rest are called indirectly, so that they cannot use the budget up.
   */
  find(key: unknown): number {
    const kind = this.keyKind;
    if (typeof key === 'number') {
      if (kind === KEY_INT32 && (key | 0) === key) return findInt32(this, key | 0);
      // biome-ignore lint/suspicious/noSelfCompare: the shortest test for NaN, in a function that must stay small
      if (kind !== KEY_FLOAT64 || key !== key) return this.probe(this, key);
      // Adding zero turns -0 into 0.
      asFloat64[0] = key + 0;
    } else if (kind === KEY_INT64 && typeof key === 'bigint' && BigInt.asIntN(64, key) === key) {
      asInt64[0] = key;
    } else {
      return this.probe(this, key);
    }
    return findWide(this);
  }

  /** What a walk needs to cross a table without holes with one check a step. */
  denseRun(): DenseRun {
    if (this.run === NO_RUN) {
      const isInt32 = this.keyKind === KEY_INT32 && this.valueKind === VALUE_INT32;
      this.run = { end: 0, isInt32, keys: this.keyWords, values: this.int32Values };
    }
    this.run.end = this.header[HEADER_USED];
    return this.run;
  }

  endRun(): void {
    this.run.end = 0;
    this.run = NO_RUN;
  }

  override release(): void {
    this.endRun();
    super.release();
  }

  keyAt(entry: number): unknown {
    const kind = this.keyKind;
    if (kind === KEY_INT32) return this.keyWords[entry];
    if (kind === KEY_FLOAT64) return this.float64Keys[entry];
    if (kind === KEY_TEXT) return this.textAt(entry);
    return kind === KEY_UINT64 ? BigInt.asUintN(64, this.int64Keys[entry]) : this.int64Keys[entry];
  }

  textAt(entry: number): string {
    const { keyWords, arena } = this;
    const row = entry << 2;
    const last = keyWords[row + 3];
    if (last !== LONG_MARK) return decodeCell(keyWords[row], keyWords[row + 1], keyWords[row + 2], last);
    return decodeLongText(new Uint8Array(arena.buffer, arena.byteOffset + (keyWords[row] >>> 0), keyWords[row + 1]));
  }
}
