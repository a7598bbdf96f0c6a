import { smallDictionary } from './conformance.js';

console.log(smallDictionary());
