// Prints how many functions and blocks of the plugin run while it lints each text of a JSON array on standard input.
// V8 counts only in code that it compiles after being asked to, so this needs a process of its own.
import fs from 'node:fs';
import { Session } from 'node:inspector/promises';
import { Linter } from 'eslint';

const BUNDLE = new URL('../../dist/index.js', import.meta.url).href;

const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
const { default: plugin } = await import(BUNDLE);

/** Taking the counts resets them. */
async function takeCount() {
  const { result } = await session.post('Profiler.takePreciseCoverage');
  const ranges = result.find(({ url }) => url === BUNDLE).functions.flatMap((each) => each.ranges);
  return ranges.reduce((total, { count }) => total + count, 0);
}

await takeCount();
const answers = [];
for (const text of JSON.parse(fs.readFileSync(0, 'utf8'))) {
  const reports = new Linter().verify(text, plugin.configs.strict).map(({ ruleId, message }) => ruleId ?? message);
  answers.push({ work: await takeCount(), reports });
}
console.log(JSON.stringify(answers));
