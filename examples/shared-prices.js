// A price list that many processes share, and a local copy of it for hot lookups.
// It writes to the dictionary 'example-prices': node examples/shared-prices.js REDIS_URL
import { RedisDictionary } from 'hotdict/redis';
import { createClient } from 'redis';

const BASKET = ['tea', 'tea', 'jam', 'bread'];

const openPrices = (client) => RedisDictionary.open(client, 'example-prices', { keys: 'string', values: 'number' });

/** In cents. The copy is an ordinary Dictionary, so no lookup waits for the server. */
const totalOf = (basket, copy) => basket.reduce((sum, item) => sum + copy.getItem(item), 0);

async function trade(client) {
  // These two could be on different machines: the name is all that they share.
  const office = await openPrices(client);
  const till = await openPrices(client);

  await office.setMany(['tea', 'jam', 'bread'], [250, 400, 180]);
  const copy = await till.toDictionary();
  console.log(`Basket: ${totalOf(BASKET, copy)}`);

  await office.increment('tea', 30);
  console.log(`Tea on the server: ${await till.get('tea')}`);
  console.log(`Tea in the copy: ${copy.get('tea')}`);
  console.log(`Basket from a new copy: ${totalOf(BASKET, await till.toDictionary())}`);
}

const [url, ...rest] = process.argv.slice(2);
// The client would take an empty URL to mean a server of its own choice.
if (!url || rest.length > 0) {
  console.error('Usage: node examples/shared-prices.js REDIS_URL');
  process.exit(2);
}

let client;
try {
  client = createClient({ url, socket: { reconnectStrategy: false } });
  // The call that is waiting rejects too, and is reported below.
  client.on('error', () => {});
  await trade(await client.connect());
} catch (error) {
  console.error(`Cannot share the prices: ${error.message || error.code}`);
  process.exitCode = 1;
} finally {
  if (client?.isOpen) client.destroy();
}
