// The pinned real-world packages: where they are kept, how they are fetched, and which of their files count.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CACHE = path.join(ROOT, '.cache');

/** Each package with the folder that holds it, downloaded if need be. */
export function loadPackages() {
  const pinned = JSON.parse(fs.readFileSync(path.join(ROOT, 'measure/corpus/packages.json'), 'utf8'));
  return pinned.map(({ package: name, version, source }) => {
    const dir = path.join(CACHE, 'corpus', `${name.replace('@', '').replace('/', '-')}-${version}`);
    if (!fs.existsSync(dir)) download(`${name}@${version}`, dir);
    return { name, version, dir, files: sourceFiles(dir, source) };
  });
}

/** Every source file of the corpus, with its text. */
export function loadFiles() {
  return loadPackages().flatMap(({ name, dir, files }) =>
    files.map((file) => {
      const fullPath = path.join(dir, file);
      return { package: name, file, path: fullPath, text: fs.readFileSync(fullPath, 'utf8') };
    }),
  );
}

function download(spec, dir) {
  console.error(`Downloading ${spec}`);
  fs.mkdirSync(path.dirname(dir), { recursive: true });
  // The folder gets its name last, so that an interrupted download is not mistaken for a whole one.
  const scratch = fs.mkdtempSync(`${dir}.partial-`);
  try {
    const options = { cwd: scratch, encoding: 'utf8', shell: process.platform === 'win32' };
    const tarball = execFileSync('npm', ['pack', spec, '--silent', '--ignore-scripts'], options).trim();
    execFileSync('tar', ['-xzf', tarball], options);
    fs.renameSync(path.join(scratch, 'package'), dir);
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

function sourceFiles(dir, source) {
  const start = path.join(dir, source);
  const names = fs.statSync(start).isFile() ? [''] : fs.readdirSync(start, { recursive: true });
  return names
    .map((name) => path.join(source, name).replaceAll(path.sep, '/'))
    .filter((file) => /\.[cm]?[jt]sx?$/.test(file) && !/\.(d|test|spec|min)\.\w+$|(^|\/)node_modules\//.test(file))
    .filter((file) => fs.statSync(path.join(dir, file)).isFile())
    .sort();
}
