import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { markdownTable } from 'markdown-table';
import { distinct } from '../inputs/keys.ts';
import { runGrid } from '../measure/grid.ts';
import { formatCount, formatProgress, formatReport, type Report } from '../report.ts';
import { UsageError } from '../usage-error.ts';
import type { Workload } from '../workload.ts';
import { allWorkloads } from '../workloads/index.ts';
import { ownKeys } from '../workloads/own-keys.ts';
import { corpus } from './corpus.ts';
import { assertWritable, readKeysFile, userPath } from './files.ts';
import { hugePeers } from './huge-peers.ts';
import { HELP, parseOptions, selectWorkloads } from './options.ts';

async function main(args: string[]): Promise<void> {
  const { names, sizes, timing, slowTiming, full, keysPath, jsonPath, list, help } = parseOptions(args);
  if (help) return console.log(HELP);

  const workloads = selectWorkloads(
    keysPath ? workloadsForFile(keysPath) : allWorkloads({ corpus, hugePeers }),
    names,
    full || list,
  );
  if (list) {
    return console.log(
      markdownTable([
        ['workload', 'operation'],
        ...workloads.map((w) => [w.name, w.slow ? `${w.summary} (slow)` : w.summary]),
      ]),
    );
  }
  if (jsonPath) assertWritable(userPath(jsonPath));

  console.error('Warming up with every kind of key and value…');
  const rows = await runGrid({ workloads, sizes, timing, slowTiming }, (...progress) =>
    console.error(formatProgress(...progress)),
  );
  const report: Report = {
    engine: `Node ${process.versions.node} (V8 ${process.versions.v8})`,
    platform: `${process.platform} ${process.arch}`,
    cpu: cpus()[0]?.model.trim() ?? 'unknown CPU',
    date: new Date().toISOString(),
    timing,
    rows,
  };
  console.log(`\n${formatReport(report)}`);
  if (jsonPath) writeFileSync(userPath(jsonPath), `${JSON.stringify(report, null, 2)}\n`);
}

/** Also says what was read, so that a misread file does not pass unnoticed. */
function workloadsForFile(path: string): Workload<unknown>[] {
  const file = readKeysFile(userPath(path));
  const { keys, kind, remark } = file;
  console.log(`Keys read: ${formatCount(keys.length)} (${formatCount(distinct(keys).length)} distinct), as ${kind}.`);
  if (remark) console.log(remark);
  return ownKeys(file);
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
