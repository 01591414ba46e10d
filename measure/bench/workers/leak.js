// Saves a base class and lints its edited subclass, again and again, and weighs the live heap before and after.
import fs from 'node:fs';
import path from 'node:path';
import { classText, withProject } from '../generate.js';
import { answer, countsOf, createESLint, input, pluginConfigs } from '../lint.js';

const { isTyped, hasPlugin, warmUp, lints } = input;

/** Every other version has the getter that the subclass hides, so each change adds or removes a report. */
const baseAt = (edit) => `export class Base {
  ${edit % 2 === 0 ? `get level() { return ${edit}; }` : `// ${edit}`}
  set level(value: number) { console.log(value); }
}
export ${classText('Ballast', 2)}
`;
const subclassAt = (edit) => `import { Base } from './base';
export class Sub extends Base { set level(value: number) { super.level = value; } }
export ${classText('Model', 1)}
// ${edit}
`;

await withProject({ 'base.ts': baseAt(0), 'sub.ts': subclassAt(0) }, async ({ dir }) => {
  const parserOptions = isTyped ? { projectService: true, tsconfigRootDir: dir } : {};
  const ours = hasPlugin ? await pluginConfigs('strict', ...(isTyped ? ['typeChecked'] : [])) : [];
  const eslint = createESLint(dir, [{ languageOptions: { parserOptions } }, ...ours]);
  let edits = 0;
  let followed = 0;
  let reports;

  async function heapAfter(count) {
    for (const end = edits + count; edits < end; edits++) {
      fs.writeFileSync(path.join(dir, 'base.ts'), baseAt(edits));
      const now = countsOf(await eslint.lintText(subclassAt(edits), { filePath: 'sub.ts' })).reports;
      if (edits > 0 && now !== reports) followed++;
      reports = now;
    }
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  }

  answer({ before: await heapAfter(warmUp), after: await heapAfter(lints), reports, followed });
});
