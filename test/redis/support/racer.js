// One of several processes that work on the same keys at once, through the built package.

import { once } from 'node:events';
import { RedisDictionary } from 'hotdict/redis';
import { connect } from './clients.js';

const { from, target, id, rounds } = JSON.parse(process.argv[2]);
const { client, close } = await connect(from, target);
const dictionary = await RedisDictionary.open(client, 'race', { keys: 'string', values: 'number' });
process.send('ready');
await once(process, 'message');
const result = { sums: [], winners: [] };
for (let round = 0; round < rounds; round++) {
  result.winners.push(await dictionary.getOrAdd(`winner ${round}`, () => id));
  result.sums.push(await dictionary.increment('incremented'));
  await dictionary.addOrUpdate('updated', 1, (_, old) => old + 1);
}
close();
process.send(result, () => process.disconnect());
