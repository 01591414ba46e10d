import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const manifest = (...folder) => path.join(HERE, ...folder, 'package.json');
const read = (file) => (fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : {});

/** Installs the peer plugins beside this file, unless the pinned versions are there. */
export function installPeers() {
  const pinned = Object.entries(read(manifest()).dependencies);
  if (pinned.every(([name, version]) => read(manifest('node_modules', name)).version === version)) return;
  console.error('Installing the peer plugins');
  const options = { cwd: HERE, stdio: ['ignore', 2, 2], shell: process.platform === 'win32' };
  execFileSync('npm', ['ci', '--prefix', '.', '--no-audit', '--no-fund'], options);
}
