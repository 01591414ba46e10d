// After `--fix`, a project still passes its own compiler, and has its safe fixes.
import { mkdirSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { tsconfig, typedConfig } from './support/configs.js';
import { Project } from './support/project.js';

const CONFIG = { 'eslint.config.js': typedConfig('recommended') };
const OPTIONS = { module: 'preserve', skipLibCheck: true };

/** The other files of each project write `page` and `query`, change `marks`, and only read `title` and `hits`. */
const SEARCH = `export class Search {
  title = 'Search';
  page = 1;
  query = '';
  private readonly found: string[] = [];
  private readonly marked: string[] = [];
  get hits(): string[] { return this.found; }
  get marks(): string[] { return this.marked; }
  describe(): string { return this.title + this.query + this.page; }
}
`;
const FIXED = SEARCH.replace('title =', 'readonly title: string =').replace('hits(): ', 'hits(): readonly ');
const OVERDONE = FIXED.replace(/(page|query) =/g, 'readonly $&').replace('marks(): ', 'marks(): readonly ');
const ERRORS = [/assign to 'page'/, /assign to 'query'/, /readonly string\[\]/];

/** Also shows that the build would have failed, in each way, with the edits that were held back. */
async function expectFixToBuild(project, file, build) {
  await project.lint('--fix');
  expect(project.read(file)).toBe(FIXED);
  const built = await build();
  expect(built.code, built.stdout + built.stderr).toBe(0);

  project.write(file, OVERDONE);
  const { code, stdout, stderr } = await build();
  expect(code).not.toBe(0);
  for (const error of ERRORS) expect(stdout + stderr).toMatch(error);
}

describe('--fix, then the compiler', () => {
  it('Angular with strictTemplates', async () => {
    const project = await Project.create('compilers', {
      ...CONFIG,
      'tsconfig.json': JSON.stringify({
        ...JSON.parse(tsconfig({ ...OPTIONS, noEmit: false, outDir: 'out', experimentalDecorators: true })),
        angularCompilerOptions: { strictTemplates: true },
        include: ['src'],
      }),
      'src/search.ts': SEARCH,
      'src/pager.ts': `import { Component, input } from '@angular/core';
        import { Search } from './search';
        @Component({ selector: 'x-pager', template: '<button (click)="search().page = 2">{{ chips() }}</button>' })
        export class Pager {
          readonly search = input.required<Search>();
          readonly chips = input<string[]>([]);
        }`,
      'src/app.ts': `import { Component } from '@angular/core';
        import { FormsModule } from '@angular/forms';
        import { Pager } from './pager';
        import { Search } from './search';
        @Component({ selector: 'x-app', imports: [FormsModule, Pager], templateUrl: './app.html' })
        export class App { readonly search = new Search(); }`,
      'src/app.html': `<h1 [title]="search.title">{{ search.title }}</h1>
        <input [ngModel]="search.query" (ngModelChange)="search.query = $event" />
        @for (hit of search.hits; track hit) { <p>{{ hit }} of {{ search.hits.length }}</p> }
        <x-pager [search]="search" [chips]="search.marks" />`,
    });
    await expectFixToBuild(project, 'src/search.ts', () => project.tool('ngc', '-p', '.'));
  });

  it('Vue', async () => {
    const project = await Project.create('compilers', {
      ...CONFIG,
      'tsconfig.json': JSON.stringify({ ...JSON.parse(tsconfig(OPTIONS)), include: ['src/**/*.ts', 'src/**/*.vue'] }),
      'src/search.ts': SEARCH,
      'src/Chips.vue': `<script setup lang="ts">defineProps<{ chips: string[] }>();</script>
        <template>{{ chips }}</template>`,
      'src/App.vue': `<script setup lang="ts">
        import { reactive } from 'vue';
        import Chips from './Chips.vue';
        import { Search } from './search';
        const search = reactive(new Search());
        const clear = () => { search.query = ''; };
        </script>
        <template>
          <h1 :title="search.title" @click="clear">{{ search.title }}</h1>
          <p v-for="hit in search.hits" :key="hit" @click="search.page++">{{ hit }}</p>
          <Chips :chips="search.marks" />
        </template>`,
    });
    await expectFixToBuild(project, 'src/search.ts', () => project.tool('vue-tsc'));
  });

  it('Svelte', async () => {
    const project = await Project.create('compilers', {
      ...CONFIG,
      'tsconfig.json': JSON.stringify({ ...JSON.parse(tsconfig(OPTIONS)), include: ['src/**/*'] }),
      'src/search.ts': SEARCH,
      'src/App.svelte': `<script lang="ts">
        import { Search } from './search';
        let { search }: { search: Search } = $props();
        </script>
        <h1 title={search.title}>{search.title}</h1>
        <input bind:value={() => search.query, (text) => (search.query = text)} />
        {#each search.hits as hit}<button onclick={() => search.page++}>{hit}</button>{/each}
        <button onclick={() => search.marks.pop()}>Undo</button>`,
    });
    const build = () => project.tool('svelte-check', '--tsconfig', 'tsconfig.json', '--output', 'machine');
    await expectFixToBuild(project, 'src/search.ts', build);
  });

  it('two packages of a workspace, and tests under a second tsconfig', async () => {
    const config = (options, more) => JSON.stringify({ ...JSON.parse(tsconfig({ ...OPTIONS, ...options })), ...more });
    const emitting = { composite: true, noEmit: false, rootDir: 'src', outDir: 'dist' };
    const project = await Project.create('compilers', {
      ...CONFIG,
      'package.json': JSON.stringify({ private: true, type: 'module', workspaces: ['packages/*'] }),
      '.gitignore': 'dist\nnode_modules\n',
      'packages/core/package.json': JSON.stringify({ name: 'core', private: true, exports: './dist/search.js' }),
      'packages/core/tsconfig.json': config(emitting, { include: ['src'] }),
      'packages/core/src/search.ts': SEARCH,
      'packages/core/test/tsconfig.json': config({}),
      'packages/core/test/search.test.ts': "import { Search } from '../src/search';\nnew Search().query = 'cats';\n",
      'packages/app/package.json': JSON.stringify({ name: 'app', private: true, dependencies: { core: '*' } }),
      'packages/app/tsconfig.json': config(emitting, { include: ['src'] }),
      'packages/app/src/main.ts': `import { Search } from 'core';
        const search = new Search();
        search.page += search.hits.length;
        search.marks.push(search.title);`,
    });
    mkdirSync(project.path('node_modules'));
    symlinkSync(project.path('packages/core'), project.path('node_modules/core'), 'junction');
    const build = () =>
      project.tool('tsc', '--build', '--force', 'packages/core', 'packages/core/test', 'packages/app');
    await expectFixToBuild(project, 'packages/core/src/search.ts', build);
  });
});
