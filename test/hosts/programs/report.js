import { conformanceReport } from './conformance.js';

console.log(JSON.stringify(conformanceReport()));
