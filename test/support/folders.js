// The folders that cases are linted in. The plugin reads imported files and the workspace from disk.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** A new, empty folder. It lies in the folder that global-setup.js removes after the run. */
export function makeFolder() {
  const parent = process.env.PROPERTY_DESIGN_TEST_FOLDER ?? os.tmpdir();
  return fs.realpathSync(fs.mkdtempSync(path.join(parent, 'project-')));
}

/** Writes `{ 'src/name.ts': text }` under a folder. A file that holds its text already is not touched. */
export function writeFiles(root, files) {
  for (const [name, text] of Object.entries(files)) {
    const file = path.join(root, name);
    if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === text) continue;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
  return root;
}

const MANIFEST = { 'package.json': '{ "name": "project", "private": true }\n' };

/** The project of every case that has no other files. */
export const ROOT = writeFiles(makeFolder(), MANIFEST);

const folders = new Map();

/**
 * The folder to lint some code in. Each project gets its own, which never changes, so that nothing that the plugin
 * remembers of one case can reach another. With a `root`, the files are saved there instead, as edits.
 */
export function folderFor(code, { filename = 'case.ts', files = {}, root }) {
  const project = { ...MANIFEST, ...files, [filename]: code };
  if (root) return writeFiles(root, project);
  if (Object.keys(files).length === 0) return ROOT;
  const key = JSON.stringify(project);
  if (!folders.has(key)) folders.set(key, writeFiles(makeFolder(), project));
  return folders.get(key);
}
