import { MEMOIZE_DECORATORS } from '../knowledge/caching.js';
import { decoratorNames } from './decorators.js';
import { decoratorsOf, type Declaration } from './members.js';

export function hasMemoizeDecorator({ node, member }: Declaration): boolean {
  const { source } = member.owner;
  return decoratorsOf(node).some((decorator) =>
    decoratorNames(source, decorator).some(
      (name) => MEMOIZE_DECORATORS.has(name.toLowerCase()) || source.settings.memoizeDecorators.has(name),
    ),
  );
}
