// Lists a dictionary by value, and by key where values tie: node examples/sort-by-value.js
import { Dictionary, orderBy } from 'hotdict';

const counts = Dictionary.fromObject({ orange: 2, money: 4, monkey: 3, hokey: 3 });
const byCount = ([, count]) => count;
const byWord = ([word]) => word;
for (const [word, count] of orderBy(counts, byCount, byWord)) console.log(`${word}\t${count}`);
