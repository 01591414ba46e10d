// Releases from npm: where they are unpacked, and how they are fetched.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The real path of the folder that holds a release, downloaded if need be. None of its code is run. */
export function unpack(name, version) {
  const dir = path.join(ROOT, '.cache/corpus', `${name.replace('@', '').replace('/', '-')}-${version}`);
  if (!fs.existsSync(dir)) download(`${name}@${version}`, dir);
  return fs.realpathSync(dir);
}

function download(spec, dir) {
  console.error(`Downloading ${spec}`);
  fs.mkdirSync(path.dirname(dir), { recursive: true });
  // The folder gets its name last, so that an interrupted download is not mistaken for a whole one.
  const scratch = fs.mkdtempSync(`${dir}.partial-`);
  try {
    const options = { cwd: scratch, encoding: 'utf8', shell: process.platform === 'win32' };
    const tarball = execFileSync('npm', ['pack', spec, '--loglevel=error', '--ignore-scripts'], options).trim();
    fs.mkdirSync(path.join(scratch, 'package'));
    execFileSync('tar', ['-xzf', tarball, '-C', 'package', '--strip-components=1'], options);
    fs.renameSync(path.join(scratch, 'package'), dir);
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

/** A new folder outside this repository, so that the plugin takes what is put there for a workspace of its own. */
export function scratchFolder() {
  return fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'property-design-')));
}

/** Copies a TypeScript package with its tsconfig into a scratch folder, for the time of one call. */
export async function withCopy({ dir, tsconfig }, use, { keep = false, isPrivate = false } = {}) {
  const copy = scratchFolder();
  const sources = new Set(tsconfig.files.map((file) => file.split('/')[0]));
  const built = fs.readdirSync(dir).filter((name) => /^(dist|build|lib)\b/.test(name) && !sources.has(name));
  try {
    fs.cpSync(dir, copy, { recursive: true });
    fs.writeFileSync(path.join(copy, 'tsconfig.json'), JSON.stringify(tsconfig));
    if (isPrivate) makePrivate(copy);
    // A repository ignores its build output, which a release holds beside the source.
    if (built.length > 0) fs.writeFileSync(path.join(copy, '.gitignore'), built.map((name) => `/${name}\n`).join(''));
    return await use(copy);
  } finally {
    if (keep) console.error(`Kept ${copy}`);
    else fs.rmSync(copy, { recursive: true });
  }
}

function makePrivate(dir) {
  const manifest = path.join(dir, 'package.json');
  fs.writeFileSync(manifest, JSON.stringify({ ...JSON.parse(fs.readFileSync(manifest, 'utf8')), private: true }));
}
