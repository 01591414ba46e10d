import { BaseSequencer } from 'vitest/node';

/** Short files that run for long. Vitest would start them last in a fresh clone, and leave the other cores idle. */
const SLOW = /\/test\/(robustness\/|demo\.test|consistency\.test)/;

export class SlowFirst extends BaseSequencer {
  async sort(files) {
    const isSlow = ({ moduleId }) => Number(SLOW.test(moduleId));
    return (await super.sort(files)).sort((a, b) => isSlow(b) - isSlow(a));
  }
}
