// Drops the entries whose keys are missing from a newer list: node examples/retain-keys.js
import { Dictionary } from 'hotdict';

const cache = new Dictionary([
  [3, 'x'],
  [1, 'y'],
]);
const removed = cache.retainKeys([1, 2, 4]);
console.log(`removed ${removed}, kept ${JSON.stringify(cache)}`);
