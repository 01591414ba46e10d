// Memory must not grow when one file is linted 1,000 times.
import { mib, samplePairs } from '../measure.js';

/** As long as the measured stretch, because the engine takes that long to compile what is hot. */
const WARM_UP = 1000;
const LINTS = 1000;
/** Keeping even one tree in ten would be far above this. */
const NO_GROWTH = 1.05;

export function* leak() {
  for (const isTyped of [false, true]) {
    // The run without the plugin shows how much of any growth is ESLint's or the parser's own.
    const [pair] = samplePairs('leak', { isTyped, warmUp: WARM_UP, lints: LINTS }, 1);
    const heaps = ({ before, after }) => `${mib(after)} / ${mib(before)}`;
    yield {
      label: `live heap after / before ${LINTS} lints, ${isTyped ? 'with' : 'without'} types`,
      ratio: pair.with.after / pair.with.before,
      target: NO_GROWTH,
      detail:
        `${heaps(pair.with)} (without the plugin ${heaps(pair.without)}), ` +
        `following ${WARM_UP} lints to warm up; ${pair.with.reports} reports a lint`,
    };
  }
}
