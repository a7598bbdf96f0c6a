// Runs the modules named in the arguments, and prints what each logged or threw as JSON.
// They share one process, since starting Node costs more than any of them.

import { pathToFileURL } from 'node:url';
import { format } from 'node:util';

const outcomes = {};
for (const path of process.argv.slice(2)) {
  const lines = [];
  console.log = (...values) => lines.push(format(...values));
  try {
    await import(pathToFileURL(path));
    outcomes[path] = { lines };
  } catch (error) {
    outcomes[path] = { lines, error: format(error) };
  }
}
process.stdout.write(JSON.stringify(outcomes));
