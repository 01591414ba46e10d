// Rule time of `strict` on one minified file, against the time that ESLint takes to parse it.
import { transformSync } from 'esbuild';
import { sourcesOf } from '../../corpus/packages.js';
import { withProject } from '../generate.js';
import { median, ms, sample } from '../measure.js';

const SIZE = 5_000_000;

/** The packages' files, each minified in a scope of its own, as often as it takes to reach a size. */
function bundleOf(packages, size) {
  const sources = sourcesOf(packages);
  let bundle = '';
  for (let index = 0; bundle.length < size; index++) {
    const { file, text } = sources[index % sources.length];
    const loader = /\.[cm]?ts$/.test(file) ? 'ts' : 'tsx';
    bundle += transformSync(text, { loader, format: 'iife', target: 'es2022', minify: true }).code.trim();
  }
  return bundle;
}

export async function* minified({ rounds, packages, isTrial }) {
  const text = bundleOf(packages, isTrial ? SIZE / 100 : SIZE);
  const samples = await withProject({ 'bundle.js': text }, ({ dir, files }) =>
    Array.from({ length: rounds }, () => sample('minified', { dir, files })),
  );
  const time = (key) => ms(median(samples, (each) => each[key]));
  yield {
    label: 'rule time on a minified file / its parse',
    ratio: median(samples, ({ rules, parse }) => rules / parse),
    target: 1,
    detail: `${time('rules')} / ${time('parse')}; ${(text.length / 1e6).toFixed(1)} MB, ${samples[0].reports} reports`,
  };
}
