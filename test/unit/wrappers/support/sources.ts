import { Dictionary } from 'hotdict';

/** Stands for a user's own IDictionary: every public member, but none of our classes or internals. */
export function ownDictionary(entries) {
  const inner = new Dictionary(entries);
  return new Proxy(
    {},
    {
      get(_, name) {
        if (String(name).startsWith('$')) return undefined;
        return typeof inner[name] === 'function' ? inner[name].bind(inner) : inner[name];
      },
    },
  );
}

export const SOURCES = {
  'a Dictionary': (entries) => new Dictionary(entries),
  "a user's dictionary": ownDictionary,
  'a Map': (entries) => new Map(entries),
};
