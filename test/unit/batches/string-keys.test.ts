import fc from 'fast-check';
import { test } from 'vitest';
import { range } from '../../support/samples.ts';
import { forAll, utf8KeysOf } from './support/inputs.ts';
import { Twins } from './support/twins.ts';

const onCore = () => new Twins('wasm', [['a', 1]]);

test('lone surrogates of neighbouring keys never join', () => {
  const unit = fc.constantFrom('\ud83d', '\ude00', '\ufffd', 'a', 'é', '€', '😀');
  const keys = fc.array(fc.string({ unit, maxLength: 2 }), { minLength: 16, maxLength: 40 });
  forAll(150, keys, (texts) => onCore().callAll(texts));
});

test.each(['x', 'é', '€', '😀'])('keys of %s may end at, or run past, the end of the text scratch', (unit) => {
  for (const spare of [-4, -1, 0, 1, 4]) {
    const bytes = 32_768 - spare;
    const width = Buffer.byteLength(unit);
    const long = 'y'.repeat(bytes % width) + unit.repeat(Math.floor(bytes / width));
    const texts = [long, '', unit, ...range(8).map(String), long, ...range(8).map(String)];
    for (const keys of [texts, utf8KeysOf(texts)]) {
      const twins = onCore();
      twins.call('incrementMany', keys);
      twins.call('deleteMany', keys);
    }
  }
});
