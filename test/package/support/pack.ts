// Packs and installs the package once for all the tests here. Packing runs the build, so it is done on a
// copy of the working tree: that leaves the checkout's dist/ alone, and shows that a clean tree builds.
import { cpSync, existsSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CHECKOUT, run } from './commands.ts';
import { emptyFolder, projectWith } from './projects.ts';

function commitWorkingTreeTo(repository) {
  const files = run(CHECKOUT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files) {
    if (file && existsSync(join(CHECKOUT, file))) cpSync(join(CHECKOUT, file), join(repository, file));
  }
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '--all');
  run(repository, 'git', ...author, 'commit', '--message', 'Copy the working tree');
}

function pack(repository, destination) {
  symlinkSync(join(CHECKOUT, 'node_modules'), join(repository, 'node_modules'), 'junction');
  run(repository, 'npm', 'pack', '--pack-destination', destination);
  return join(destination, readdirSync(destination)[0]);
}

export default function setup({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'hotdict-package-')));
  const removeScratch = () => rmSync(scratch, { recursive: true, force: true });
  try {
    const repository = emptyFolder(scratch);
    commitWorkingTreeTo(repository);
    const tarball = pack(repository, emptyFolder(scratch));
    provide('packed', { scratch, repository, tarball, project: projectWith(scratch, tarball, '--ignore-scripts') });
  } catch (error) {
    removeScratch();
    throw error;
  }
  return removeScratch;
}
