import { expect, it } from 'vitest';
import { javaScriptConfig } from './support/configs.js';
import { fixture } from './support/fixtures.js';
import { Project } from './support/project.js';

// Version 0.1.0 wrote this baseline, under `recommended`.
it('brings a baseline along by the steps of docs/adopting.md', async () => {
  const project = await Project.create('plain', {
    ...fixture('baseline'),
    'eslint.config.js': javaScriptConfig('recommended'),
  });
  const baseline = () => JSON.parse(project.read('eslint-suppressions.json'))['drawing.js'];
  expect(await project.eslint('.')).toMatchObject({ code: 2, stderr: expect.stringContaining('--prune-suppressions') });

  expect((await project.lint('.', '--prune-suppressions')).reports).toEqual(['drawing.js:16 no-broken-cache']);
  expect(baseline()).toEqual({ 'property-design/no-public-mutable-fields': { count: 1 } });

  await project.lint('.', '--suppress-all');
  expect(await project.lint('.')).toMatchObject({ code: 0, reports: [] });
  expect(baseline()).toEqual({
    'property-design/no-broken-cache': { count: 1 },
    'property-design/no-public-mutable-fields': { count: 1 },
  });
});
