// Writes an application of any size, shaped like a real one: folders of features, a base class and a few services that
// everything imports, path aliases, barrels, templates and tests. Its classes share their common field names.
import fs from 'node:fs';
import path from 'node:path';

const COMMON = ['name', 'label', 'status', 'count', 'owner', 'title', 'value', 'index'];
const FILES_PER_FEATURE = 10;
const FEATURES_PER_AREA = 10;

const CORE = {
  'package.json': JSON.stringify({ name: 'app', private: true, type: 'module' }),
  'tsconfig.json': JSON.stringify({ compilerOptions: { strict: true, paths: { '@/*': ['./src/*'] } } }),
  'src/core/entity.ts': `export abstract class Entity {
  id = 0;
  revision = 0;
  touch(): void {
    this.revision++;
  }
}
`,
  'src/core/logger.ts': `export class Logger {
  level = 1;
  lines: string[] = [];
  log(line: string): void {
    if (this.level > 0) this.lines.push(line);
  }
}
`,
};

const repeat = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('\n');

/** Code that has nothing to do with any class, as most code has not. */
const functions = (prefix, count) =>
  repeat(
    count,
    (n) => `export function ${prefix}Step${n}(rows: readonly number[], limit = ${n + 2}): string {
  const groups = new Map<number, number[]>();
  for (const row of rows) {
    const key = Math.floor(row / limit);
    if (row < 0 || Number.isNaN(key)) throw new RangeError(\`Bad row \${row}\`);
    groups.set(key, [...(groups.get(key) ?? []), row]);
  }
  return [...groups].map(([key, list]) => \`\${key}: \${list.join(', ')}\`).join('; ');
}
`,
  );

const folderOf = (n) => `area${Math.floor(n / FEATURES_PER_AREA)}/feature${n}`;

function feature(n) {
  const [shared, written] = [COMMON[n % COMMON.length], COMMON[(n + 3) % COMMON.length]];
  const neighbour = n - (n % FEATURES_PER_AREA);
  return {
    'model.ts': `import { Entity } from '@/core/entity';

export class Order${n} extends Entity {
  ${shared} = '';
  ${written} = '';
  createdAt${n} = Date.now();
  items: string[] = [];
  #total = 0;
  get total(): number {
    return this.#total;
  }
  add(item: string, price: number): void {
    this.items.push(item);
    this.#total += price;
    this.touch();
  }
}

${functions(`order${n}`, 3)}`,
    'service.ts': `import { Logger } from '@/core/logger';
import { Order${n} } from './model';
import type { Query${n} } from './types';

export class Service${n} {
  orders: Order${n}[] = [];
  constructor(private readonly logger: Logger) {}
  create(query: Query${n}): Order${n} {
    const order = new Order${n}();
    order.${written} = query.${shared};
    this.logger.log(order.${shared});
    this.orders.push(order);
    return order;
  }
}

${functions(`service${n}`, 6)}`,
    'view.ts': `import type { Order${neighbour} } from '@/${folderOf(neighbour)}';
import type { Service${n} } from './service';

export class View${n} {
  isOpen = false;
  constructor(public service: Service${n}) {}
  render(related: Order${neighbour}): string {
    this.isOpen = true;
    return this.service.orders.map((order) => order.${shared} + related.items.length).join();
  }
}

${functions(`view${n}`, 6)}`,
    'view.html': `<h1 (click)="isOpen = !isOpen">{{ service.orders.length }}</h1>\n`,
    'types.ts': `export interface Query${n} {\n  readonly ${shared}: string;\n  readonly page${n}?: number;\n}\n`,
    'format.ts': functions(`format${n}`, 10),
    'filter.ts': functions(`filter${n}`, 10),
    'routes.ts': functions(`route${n}`, 10),
    'index.ts': ['model', 'service', 'view'].map((name) => `export * from './${name}';\n`).join(''),
    'model.test.ts': `import { Order${n} } from './model';

export function check${n}(): boolean {
  const order = new Order${n}();
  order.${written} = 'sample';
  order.add('item', 2);
  return order.total === 2 && order.items.length === 1;
}

${functions(`test${n}`, 4)}`,
  };
}

/** Files to lint alone: one like any other, and the base class that the whole workspace knows. */
export const SINGLE_FILES = { ordinary: `src/${folderOf(1)}/model.ts`, central: 'src/core/entity.ts' };

export function workspaceFiles(count) {
  const files = { ...CORE };
  for (let n = 0; n < count / FILES_PER_FEATURE; n++)
    for (const [name, text] of Object.entries(feature(n))) files[`src/${folderOf(n)}/${name}`] = text;
  return files;
}

export function writeWorkspace(root, count) {
  for (const [name, text] of Object.entries(workspaceFiles(count))) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), text);
  }
}
