let copies = 0;

/**
 * Compiles `loop` again from its text. Closures of one function literal share type feedback, so a loop that had seen
 * Map would be slower for hotdict, and the reverse. `loop` may use only its parameters and globals.
 */
export function privateCopy<Loop extends (...args: never[]) => unknown>(loop: Loop): Loop {
  // The engine caches compiled code by its text, hence the serial number.
  return new Function(`'use strict'; return ${loop}; // copy ${copies++}`)();
}
