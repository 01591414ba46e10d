// The pinned packages, and which of their files count.
import fs from 'node:fs';
import path from 'node:path';
import { oneOf } from '../options.js';
import { unpack } from './releases.js';

const read = (name) => JSON.parse(fs.readFileSync(new URL(name, import.meta.url), 'utf8'));

/**
 * A pin names a `package`, its `version`, the file or folder of its `source`, and the one `extension` to take where it
 * ships the same code twice. The rules were tuned on `tuned`, and never on `unseen`. The slow commands keep to `core`.
 */
export const LISTS = {
  tuned: read('packages.json'),
  core: read('packages.json').filter(({ core }) => core),
  unseen: read('unseen.json'),
};

/** The packages of a list, or the one that `--package` names, each with its folder and its source files. */
export function loadPackages(list, only) {
  const all = [...LISTS.tuned, ...LISTS.unseen];
  if (only === undefined) return LISTS[list].map(load);
  const names = all.map((pin) => pin.package);
  return [load(all[names.indexOf(oneOf('--package', only, names))])];
}

function load({ package: name, version, source, extension = '' }) {
  const dir = unpack(name, version);
  const files = sourceFiles(dir, source).filter((file) => file.endsWith(extension));
  if (files.length === 0) throw new Error(`${name}@${version} has no source files in ${source}.`);
  return { name, version, dir, files };
}

/** One file of a package, with its text. */
export function sourceOf({ name, dir }, file) {
  const fullPath = path.join(dir, file);
  return { package: name, dir, file, path: fullPath, text: fs.readFileSync(fullPath, 'utf8') };
}

export const sourcesOf = (packages) => packages.flatMap((pkg) => pkg.files.map((file) => sourceOf(pkg, file)));

function sourceFiles(dir, source) {
  const start = path.join(dir, source);
  const names = fs.statSync(start).isFile() ? [''] : fs.readdirSync(start, { recursive: true });
  return names
    .map((name) => path.join(source, name).replaceAll(path.sep, '/'))
    .filter((file) => /\.[cm]?[jt]sx?$/.test(file) && !/\.(d|test|spec|min)\.\w+$|(^|\/)node_modules\//.test(file))
    .filter((file) => fs.statSync(path.join(dir, file)).isFile())
    .sort();
}
