// The heap must not grow over 1,000 lints of a file, while both it and a file that it imports keep changing.
import { mib, sample } from '../measure.js';

/** As long as the measured stretch, because the engine takes that long to compile what is hot. */
const WARM_UP = 1000;
const LINTS = 1000;
/** Keeping even one tree in ten would be far above this. */
const NO_GROWTH = 1.05;

export function* leak() {
  for (const isTyped of [false, true]) {
    const run = (hasPlugin) => sample('leak', { isTyped, hasPlugin, warmUp: WARM_UP, lints: LINTS });
    const heaps = ({ before, after }) => `${mib(after)} / ${mib(before)}`;
    const ours = run(true);
    const ratio = ours.after / ours.before;
    yield {
      label: `live heap after / before ${LINTS} lints, ${isTyped ? 'with' : 'without'} types`,
      ratio,
      target: NO_GROWTH,
      detail: [
        `${heaps(ours)}, following ${WARM_UP} lints to warm up; ${ours.reports} reports a lint`,
        `The reports followed ${ours.followed} of ${WARM_UP + LINTS - 1} changes to the imported file`,
        // This shows how much of the growth is ESLint's or the parser's own.
        ...(ratio > NO_GROWTH ? [`Without the plugin: ${heaps(run(false))}`] : []),
      ],
    };
  }
}
