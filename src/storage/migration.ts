// Copies a table's entries into another form. The old form is left alone, so that a failure changes nothing.

import { CoreStore } from './core-store.ts';
import type { EntryStore } from './entry-store.ts';
import { KEY_GENERIC, keyKindOfAll, valueKindOfAll } from './kinds.ts';
import { isRefusal } from './limits.ts';
import type { Settings } from './settings.ts';

export type Form<K, V> = Map<K, V> | EntryStore<K, V>;

function* entriesOf<K, V>(form: Form<K, V>, coming: [K, V][]): Generator<[K, V]> {
  yield* coming;
  if (form instanceof Map) yield* form;
  else for (let at = 0; at < form.used; at++) if (!form.isHole(at)) yield [form.keyAt(at), form.valueAt(at)];
}

export function copyInto<K, V, Store extends EntryStore<K, V>>(store: Store, form: Form<K, V>): Store {
  for (const [key, value] of entriesOf(form, [])) store.addMissed(key, value, store.find(key));
  return store;
}

/**
 * A copy on the core, of kinds that also suit the entries about to come. Undefined if the keys or the host forbid
 * it, and a CapacityError if a limit does.
 */
export function copyToCore<K, V>(
  form: Form<K, V>,
  coming: [K, V][],
  capacity: number,
  { rule, maxBytes }: Settings<K>,
): CoreStore<K, V> | undefined {
  const keyKind = keyKindOfAll(entriesOf(form, coming));
  if (keyKind === KEY_GENERIC) return undefined;
  const valueKind = valueKindOfAll(entriesOf(form, coming));
  const count = (form instanceof Map ? form.size : form.count) + coming.length;
  const core = rule?.createCore<K, V>(maxBytes) ?? new CoreStore<K, V>(maxBytes);
  if (!core.allocate({ keyKind, valueKind, capacity: count, textCapacity: 0 }, Math.max(capacity, count)))
    return undefined;
  try {
    return copyInto(core, form);
  } catch (error) {
    core.clear();
    if (isRefusal(error)) return undefined;
    throw error;
  }
}
