import { beforeAll, describe, expect, it } from 'vitest';
import { tsconfig, typedConfig, typeScriptConfig } from './support/configs.js';
import { fixture } from './support/fixtures.js';
import { Project } from './support/project.js';
import { REVERSING } from './support/samples.js';

const SAMPLES = fixture('frameworks');
const TSCONFIG = tsconfig({
  module: 'preserve',
  jsx: 'react-jsx',
  experimentalDecorators: true,
  useDefineForClassFields: false,
  strictPropertyInitialization: false,
  skipLibCheck: true,
});

/** Faults that have to show through the declarations of the installed frameworks, and through a template file. */
const FAULTS = {
  'queue.ts': `import { html, LitElement } from 'lit';
import { state } from 'lit/decorators.js';
export class Queue extends LitElement {
  @state() private guests: string[] = [];
  arrive(name: string) { this.guests.push(name); }
  override render() { return html\`\${this.guests}\`; }
}`,
  'lift.ts': `import { Component } from '@angular/core';
import { Subject } from 'rxjs';
@Component({ templateUrl: './lift.html' })
export class Lift {
  private readonly floors = new Subject<number>();
  get floor$() { return this.floors.asObservable(); }
}`,
  'lift.html': '<p>{{ floor$ | async }}</p>',
};

const create = (files) => Project.create('frameworks', { ...SAMPLES, 'tsconfig.json': TSCONFIG, ...files });

it('has samples that compile against the real frameworks', async () => {
  expect(await (await create({})).tool('tsc')).toEqual({ code: 0, stdout: '', stderr: '' });
});

describe.each([
  ['recommended', typeScriptConfig('recommended')],
  ['recommended with typeChecked', typedConfig('recommended')],
])('%s', (_, config) => {
  let messages;

  beforeAll(async () => {
    const { results } = await (await create({ 'eslint.config.js': config, 'tray.ts': REVERSING, ...FAULTS })).lint();
    messages = Object.fromEntries(
      results.map((result) => [result.file, result.messages.map(({ line, message }) => `${line}: ${message}`)]),
    );
  });

  it('reports a fault beside the samples', () => {
    expect(messages['tray.ts']).toEqual([expect.stringMatching(/^4: Reading `top`/)]);
  });

  it('reports what Lit and Angular would get wrong', () => {
    expect(messages['queue.ts']).toEqual([expect.stringMatching(/^5: This changes `guests` in place/)]);
    expect(messages['lift.ts']).toEqual([expect.stringMatching(/^6: `floor\$` makes a new observable/)]);
  });

  it.each(Object.keys(SAMPLES))('is silent on %s', (file) => {
    expect(messages[file]).toEqual([]);
  });
});
