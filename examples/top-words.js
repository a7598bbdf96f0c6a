// Prints the most frequent words of a text file: node examples/top-words.js FILE [HOW_MANY]
import { countWords } from './count-words.js';
import { printTopWords } from './print-top-words.js';

await printTopWords('top-words', countWords);
