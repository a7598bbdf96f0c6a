// Joins two columns of ids with one batch call for each: node examples/join-ids.js
import { Dictionary } from 'hotdict';

const NO_ROW = -1;

/** For each of `references`, the row of `ids` that has it, or NO_ROW. */
function joinRows(references, ids) {
  const rows = Int32Array.from(ids, (_, row) => row);
  const rowOf = new Dictionary({ capacity: ids.length }).setMany(ids, rows);
  if (rowOf.size < ids.length) throw new Error('The ids to join on must be unique.');
  return rowOf.getMany(references, new Int32Array(references.length), NO_ROW);
}

const customers = { id: Int32Array.of(907, 12, 4410), name: ['Ada', 'Alan', 'Grace'] };
const orders = { customerId: Int32Array.of(12, 4410, 555, 12, 907), item: ['tape', 'clock', 'lamp', 'apple', 'cards'] };

joinRows(orders.customerId, customers.id).forEach((row, order) => {
  console.log(`${orders.item[order]}\t${row === NO_ROW ? '(no customer)' : customers.name[row]}`);
});
