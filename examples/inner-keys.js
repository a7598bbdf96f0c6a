// Lists the distinct inner keys of a dictionary of dictionaries: node examples/inner-keys.js
import { Dictionary, distinct } from 'hotdict';

const stockByShop = Dictionary.fromObject({
  north: Dictionary.fromObject({ tea: 4, cake: 1 }),
  south: Dictionary.fromObject({ soup: 2, tea: 9 }),
  east: Dictionary.fromObject({ cake: 3, bread: 5 }),
});
const products = distinct([...stockByShop.values()].flatMap((stock) => [...stock.keys()]));
console.log(products.join('\n'));
