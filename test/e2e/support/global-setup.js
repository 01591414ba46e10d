import { cpSync, existsSync, mkdtempSync, readdirSync, realpathSync, symlinkSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { CHECKOUT, mustRun } from './run.js';

/** Makes the folder that holds everything the tests write, with a repository of the work tree and its tarball. */
export default async function setup({ provide }) {
  const sandbox = realpathSync(mkdtempSync(path.join(tmpdir(), 'property-design-e2e-')));
  // Removing the installs takes long, and must not block the runner while it ends its last worker.
  const teardown = () => rm(sandbox, { recursive: true, force: true });
  try {
    const repository = path.join(sandbox, 'repository');
    await commitWorkTree(repository);
    provide('sandbox', sandbox);
    provide('repository', repository);
    provide('tarball', await pack(repository, sandbox));
  } catch (error) {
    await teardown();
    throw error;
  }
  return teardown;
}

/** The copy has the uncommitted changes too, and none of the ignored files, so a stale build cannot pass a test. */
async function commitWorkTree(repository) {
  const listing = await mustRun('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], CHECKOUT);
  for (const file of listing.split('\0').filter(Boolean)) {
    if (existsSync(path.join(CHECKOUT, file))) cpSync(path.join(CHECKOUT, file), path.join(repository, file));
  }
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgSign=false'];
  await mustRun('git', ['init'], repository);
  await mustRun('git', ['add', '.'], repository);
  await mustRun('git', [...identity, 'commit', '--message', 'Copy the work tree'], repository);
}

async function pack(repository, destination) {
  // Made after the commit, so that an install from the repository has to fetch its own build tools.
  symlinkSync(path.join(CHECKOUT, 'node_modules'), path.join(repository, 'node_modules'));
  await mustRun('npm', ['pack', '--pack-destination', destination], repository);
  const tarball = readdirSync(destination).find((name) => name.endsWith('.tgz'));
  return path.join(destination, tarball);
}
