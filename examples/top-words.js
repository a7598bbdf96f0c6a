// Prints the most frequent words of a text file: node examples/top-words.js FILE [HOW_MANY]
import { createReadStream } from 'node:fs';
import { countWords } from './count-words.js';

const [path, howMany = '10', ...rest] = process.argv.slice(2);
if (path === undefined || !/^[1-9]\d*$/.test(howMany) || rest.length > 0) {
  console.error('Usage: node examples/top-words.js FILE [HOW_MANY]');
  process.exit(2);
}

try {
  const counts = await countWords(createReadStream(path));
  // The sort is stable, so ties stay in order of first appearance.
  const top = [...counts].sort((a, b) => b[1] - a[1]).slice(0, Number(howMany));
  for (const [word, count] of top) console.log(`${count}\t${word}`);
} catch (error) {
  console.error(`Cannot count the words of ${path}: ${error.message}`);
  process.exitCode = 1;
}
