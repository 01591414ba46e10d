// What the workspace shows about a member, for its report to say.
import { memo } from '../memo.js';
import { byPath } from './family.js';
import type { Sighting, Uses } from './index.js';

/** The certain writes from outside the class, in the order of their files. */
export const writersOf = memo((uses: Uses): Sighting[] => certainOutside(uses.sites('writes', uses.reassigns)));

/** The same for changes to the collection that it holds. */
export const changersOf = memo((uses: Uses): Sighting[] =>
  certainOutside(uses.sites('all', ({ fate }) => fate === 'changed')),
);

function certainOutside(sites: Iterable<Sighting>): Sighting[] {
  const certain = [...sites].filter(({ isCertain, from }) => isCertain && from !== 'class');
  return certain.sort((a, b) => byPath(a.file, b.file) || a.use.at - b.use.at);
}

/** The least that the member's uses, certain or possible, need to see of it. */
export const audienceOf = memo((uses: Uses): Sighting['from'] => {
  let audience: Sighting['from'] = 'class';
  for (const { from, use } of uses.sites('all', () => true)) {
    if (from === 'outside' || use.kind === 'mention' || use.kind === 'pass') return 'outside';
    if (from === 'subclass') audience = from;
  }
  return audience;
});

export function mayBeWrittenOutside(uses: Uses): boolean {
  return uses.has('writes', uses.reassigns, ({ from }) => from !== 'class');
}
