// Compares two files of `corpus:snapshot`, and exits 1 if they differ. Usage: npm run corpus:compare -- BEFORE AFTER
import fs from 'node:fs';
import { readArguments, stop, userPath } from '../options.js';
import { groupBy } from '../tables.js';

const { positionals } = readArguments({ allowPositionals: true });
if (positionals.length !== 2) stop('Name two snapshots: BEFORE and AFTER.');

/** A snapshot's lines, by place and rule. */
function read(name) {
  try {
    const lines = fs.readFileSync(userPath(name), 'utf8').split(/\r?\n/).filter(Boolean);
    return groupBy(lines.sort(), (line) => {
      const { at, rule } = JSON.parse(line);
      return `${at} ${rule}`;
    });
  } catch (error) {
    return stop(`Cannot read the snapshot ${name}: ${error.message}`);
  }
}

const [before, after] = positionals.map(read);
const counts = { same: 0, changed: 0, added: 0, gone: 0 };
for (const key of new Set([...before.keys(), ...after.keys()])) {
  const [old, now] = [before, after].map((snapshot) => snapshot.get(key) ?? []);
  if (old.join('\n') === now.join('\n')) {
    counts.same += now.length;
    continue;
  }
  counts[old.length === 0 ? 'added' : now.length === 0 ? 'gone' : 'changed'] += Math.max(old.length, now.length);
  for (const line of old) console.log(`- ${line}`);
  for (const line of now) console.log(`+ ${line}`);
}
console.log(`${counts.same} the same, ${counts.changed} changed, ${counts.added} added, ${counts.gone} gone`);
if (counts.changed + counts.added + counts.gone > 0) process.exitCode = 1;
