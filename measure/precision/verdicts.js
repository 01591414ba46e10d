// A table of model-labelled verdicts. `true` means that the code does what the message says, `bug` adds that it
// misbehaves for it, and `false` means that the message is wrong.
import fs from 'node:fs';
import { formatReport } from '../corpus/lint.js';
import { stop } from '../options.js';
import { readTable } from '../tables.js';

const COLUMNS = ['package', 'file', 'line', 'rule', 'verdict', 'reason'];
const UNJUDGED = '?';
const VERDICTS = ['bug', 'true', 'false', UNJUDGED];

const keyOf = (row) => [row.package, row.file, row.line, row.rule].join('\t');
const rowOf = ({ source, line, rule }) => ({ package: source.package, file: source.file, line, rule });

export class Verdicts {
  #name;
  #file;
  #rows;
  #packages;
  #context;
  /** The rows of the reports that were made in this run. */
  #asked = new Map();

  constructor(view, packages, context) {
    this.#name = `measure/precision/${view}.tsv`;
    this.#file = new URL(`${view}.tsv`, import.meta.url);
    this.#rows = new Map(readTable(this.#file).map((row) => [keyOf(row), row]));
    this.#packages = new Set(packages.map(({ name }) => name));
    this.#context = context;
    for (const [key, { verdict }] of this.#rows) {
      if (!VERDICTS.includes(verdict)) stop(`${this.#name}: ${key} has the unknown verdict "${verdict}".`);
    }
  }

  /** How many of some reports have each verdict. Prints those that have none. */
  tally(reports) {
    const counts = { bug: 0, true: 0, false: 0, unjudged: 0 };
    for (const report of reports) {
      const key = keyOf(rowOf(report));
      const row = this.#rows.get(key) ?? { ...rowOf(report), verdict: UNJUDGED, reason: '' };
      if (row.verdict === UNJUDGED && !this.#asked.has(key)) {
        console.log(`No verdict: ${formatReport(report, this.#context)}`);
      }
      this.#asked.set(key, row);
      counts[row.verdict === UNJUDGED ? 'unjudged' : row.verdict]++;
    }
    return counts;
  }

  /** Drops the verdicts whose reports are gone, and adds a row to fill in for each report that has none. */
  update() {
    const others = [...this.#rows].filter(([, row]) => !this.#packages.has(row.package));
    this.#rows = new Map([...others, ...this.#asked]);
    const lines = [...this.#rows.values()].map((row) => COLUMNS.map((column) => row[column]).join('\t'));
    lines.sort(new Intl.Collator('en', { numeric: true }).compare);
    fs.writeFileSync(this.#file, `${[COLUMNS.join('\t'), ...lines].join('\n')}\n`);
  }

  /** Where the table and the reports of this run do not match. */
  gaps() {
    const open = [...this.#asked.values()].filter(({ verdict }) => verdict === UNJUDGED).length;
    const gone = [...this.#rows].filter(
      ([key, row]) => this.#packages.has(row.package) && !this.#asked.has(key),
    ).length;
    return [
      ...(open > 0
        ? [`${open} without a verdict. --update adds a row with "${UNJUDGED}" for each to ${this.#name}`]
        : []),
      ...(gone > 0 ? [`${gone} in ${this.#name} with no report. --update drops them`] : []),
    ];
  }
}
