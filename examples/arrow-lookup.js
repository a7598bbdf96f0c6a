// Prices the rows of an Apache Arrow string column: node examples/arrow-lookup.js
import { Utf8, vectorFromArray } from 'apache-arrow';
import { FrozenDictionary } from 'hotdict';
import { lookUpColumn } from './look-up-column.js';

const prices = new FrozenDictionary([
  ['tea', 2.5],
  ['café', 3],
  ['cake', 4.25],
]);
// Without the type, Arrow would dictionary-encode the strings.
const orders = vectorFromArray(['café', 'tea', null, 'soup', 'cake'], new Utf8());

lookUpColumn(prices, orders, Number.NaN).forEach((price, row) => {
  console.log(`${orders.get(row)}\t${Number.isNaN(price) ? '(no price)' : price}`);
});
