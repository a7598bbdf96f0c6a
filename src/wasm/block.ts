// Who owns the memory.
//
// A WebAssembly memory never shrinks, a process can have only so many, and finalizers never run inside
// synchronous code. So a block lies in one of three places:
//
// - A large block has a heap of its own, which the garbage collector takes with it.
// - The others share one heap, where a finalizer frees a block whose owner is gone.
// - When the shared heap is full, its blocks are PARKED: each is copied to an ArrayBuffer of its own, and the
//   heap starts afresh. The collector then frees the dead ones, also in a loop that never yields, and the
//   living pin nothing but themselves. A parked table is read where it is; the core's next call brings it back.
//   If many blocks do come back, the heap is too small for the program, and grows instead.

import { type Core, isCoreCompiled } from './core.ts';
import { Heap, type Resident } from './heap.ts';

const MIB = 2 ** 20;
/** Above this, a heap (about 0.1 ms to make) costs far less than the block's pages do. */
const LARGE_BYTES = 2 * MIB;
const SHARED_HEAP_BYTES = 16 * MIB;
/** A host collects garbage several times before it refuses a memory, so do not ask again at once. */
const REQUESTS_SKIPPED_AFTER_REFUSAL = 32;

interface SharedHeap {
  readonly heap: Heap<Block>;
  /** Knows only the blocks now in this heap, since it keeps them alive. */
  readonly finalizer: FinalizationRegistry<Block>;
  limit: number;
  /** Bytes brought back from parking since the heap was last full. */
  returnedBytes: number;
}

let shared: SharedHeap | undefined;
/** The heap of the large block last released. It serves the next large block of the same synchronous run. */
let recycled: Heap<Block> | undefined;
let requestsToSkip = 0;

function releaseBlock(block: Block): void {
  block.release();
}

/** With room for any middling block, a parked table can come back for a delete even if no memory may grow. */
function startSharedHeap(): SharedHeap | undefined {
  const heap = newHeap(LARGE_BYTES);
  return (
    heap && { heap, finalizer: new FinalizationRegistry(releaseBlock), limit: SHARED_HEAP_BYTES, returnedBytes: 0 }
  );
}

function hasSharedHeap(): boolean {
  shared ??= startSharedHeap();
  return shared !== undefined;
}

/** The shared heap's instance, or undefined if the core does not run on this host. */
export function sharedCore(): Core | undefined {
  if (shared === undefined) requestsToSkip = 0;
  return hasSharedHeap() ? shared?.heap.core : undefined;
}

function parkAll(pool: SharedHeap): boolean {
  for (const block of pool.heap.residents) if (!block.park()) return false;
  pool.limit = SHARED_HEAP_BYTES;
  pool.returnedBytes = 0;
  return true;
}

/** Trades a shared heap that has grown large, and is mostly empty now, for a new one. */
function shrinkSharedHeap(): void {
  if (shared === undefined) return;
  const size = shared.heap.buffer.byteLength;
  if (size < 4 * SHARED_HEAP_BYTES || shared.heap.liveBytes > size / 8) return;
  const smaller = startSharedHeap();
  if (smaller !== undefined && parkAll(shared)) shared = smaller;
}

function sharedHeapWithRoom(bytes: number): Heap<Block> | undefined {
  if (shared !== undefined && shared.heap.liveBytes + bytes > shared.limit) {
    if (shared.returnedBytes > shared.heap.liveBytes / 4) {
      shared.limit = 2 * (shared.heap.liveBytes + bytes);
      shared.returnedBytes = 0;
    } else if (parkAll(shared) && bytes <= LARGE_BYTES) {
      shrinkSharedHeap();
    }
  }
  shared ??= startSharedHeap();
  if (shared === undefined) return undefined;
  const { heap } = shared;
  if (heap.makeRoom(bytes)) return heap;
  return bytes <= heap.buffer.byteLength && parkAll(shared) && heap.makeRoom(bytes) ? heap : undefined;
}

function newHeap(bytes: number): Heap<Block> | undefined {
  if (requestsToSkip > 0) {
    requestsToSkip--;
    return undefined;
  }
  const heap = Heap.create<Block>(bytes);
  if (heap === undefined && isCoreCompiled()) requestsToSkip = REQUESTS_SKIPPED_AFTER_REFUSAL;
  return heap;
}

function ownHeapWithRoom(bytes: number): Heap<Block> | undefined {
  return recycled?.liveBytes === 0 && recycled.makeRoom(bytes) ? recycled : newHeap(bytes);
}

/** Lets go of the recycled heap. A block that borrowed it, and stayed much smaller, must not pin it. */
function endRecycling(): void {
  for (const block of recycled?.residents ?? []) block.leaveOversizedHeap();
  recycled = undefined;
}

function recycle(heap: Heap<Block>): void {
  if (recycled === heap) return;
  if (recycled === undefined) void Promise.resolve().then(endRecycling);
  else endRecycling();
  recycled = heap;
}

const NO_BYTES = /* @__PURE__ */ new ArrayBuffer(0);

/**
 * A run of bytes that may be moved whenever any block is resized. It must not refer to its owner, the object
 * whose collection frees it.
 */
export abstract class Block implements Resident {
  address = 0;
  bytes = 0;
  #heap: Heap<Block> | undefined;
  #parked: ArrayBuffer = NO_BYTES;
  /** The instance that can reach this block, unless it is parked. */
  core: Core | undefined = undefined;

  abstract renewViews(): void;

  get buffer(): ArrayBuffer {
    return this.#heap?.buffer ?? this.#parked;
  }

  /** Such a block is never parked, so the core can always reach it. */
  get isLargeAndAlone(): boolean {
    return this.bytes > LARGE_BYTES && this.#heap !== undefined && this.#heap !== shared?.heap;
  }

  /** Makes the block at least this large, and brings it into a heap. False, with its bytes intact, if refused. */
  reserve(least: number, owner: object): boolean {
    const bytes = Math.max(least, this.bytes);
    const isShared = this.#heap === shared?.heap;
    if (this.#heap !== undefined && !isShared) return this.#heap.resizeInPlace(this, bytes);
    if (this.#heap !== undefined && bytes === this.bytes) return true;
    const own = bytes > LARGE_BYTES ? ownHeapWithRoom(bytes) : undefined;
    if (own !== undefined) {
      this.#moveTo(own, bytes);
      return true;
    }
    return this.#heap?.resizeInPlace(this, bytes) || this.#moveToSharedHeap(bytes, owner);
  }

  /** Gives up all but the first `bytes`. The block may be parked afterwards. */
  truncate(bytes: number): void {
    if (bytes === this.bytes) return;
    this.#heap?.resizeInPlace(this, bytes);
    this.leaveOversizedHeap();
  }

  /** Frees the block now. It must not be used again. */
  release(): void {
    const heap = this.#heap;
    this.#leave();
    this.bytes = 0;
    if (heap === undefined) return;
    if (heap === shared?.heap) shrinkSharedHeap();
    else recycle(heap);
  }

  park(): boolean {
    let copy: ArrayBuffer;
    try {
      copy = this.buffer.slice(this.address, this.address + this.bytes);
    } catch {
      return false;
    }
    this.#leave();
    this.#parked = copy;
    this.renewViews();
    return true;
  }

  /** A memory cannot shrink, so the only way to give some back is to move out. */
  leaveOversizedHeap(): void {
    if (this.#heap === shared?.heap || this.buffer.byteLength < 1.5 * this.bytes + MIB) return;
    const snug = this.bytes > LARGE_BYTES ? newHeap(this.bytes) : undefined;
    if (snug !== undefined) this.#moveTo(snug, this.bytes);
    else if (this.bytes <= LARGE_BYTES && hasSharedHeap()) this.park();
  }

  #moveToSharedHeap(bytes: number, owner: object): boolean {
    const isReturning = this.#parked !== NO_BYTES;
    const heap = sharedHeapWithRoom(bytes);
    if (heap === undefined || shared === undefined) return false;
    const isNewcomer = this.#heap !== heap;
    this.#moveTo(heap, bytes);
    if (isNewcomer) shared.finalizer.register(owner, this, this);
    if (isReturning) shared.returnedBytes += bytes;
    return true;
  }

  #moveTo(heap: Heap<Block>, bytes: number): void {
    const content = new Uint8Array(this.buffer, this.address, this.bytes);
    if (this.#heap === heap) heap.evict(this);
    else this.#leave();
    this.bytes = bytes;
    heap.admit(this);
    new Uint8Array(heap.buffer, this.address, bytes).set(content);
    this.#heap = heap;
    this.core = heap.core;
    this.renewViews();
  }

  #leave(): void {
    if (this.#heap === shared?.heap) shared?.finalizer.unregister(this);
    this.#heap?.evict(this);
    this.#heap = this.core = undefined;
    this.#parked = NO_BYTES;
    this.address = 0;
  }
}
