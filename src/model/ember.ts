import { EMBER_MODULE, EMBER_SETTINGS } from '../knowledge/frameworks.js';
import { memo } from '../memo.js';
import { literalKey, stringValue, unwrap, type Node } from './ast.js';
import { baseNamesOf, importsFrom } from './base-names.js';
import { lineageOf } from './hierarchy.js';
import type { Member, Owner } from './members.js';

export function isEmberClass(owner: Owner): boolean {
  return baseNamesOf(owner).some(({ origin }) => EMBER_MODULE.test(origin)) || settingsOf(owner).size > 0;
}

/** Whether Ember reads the member as a setting, or writes it as a query parameter. */
export function isEmberSetting({ owner, name }: Member): boolean {
  return settingsOf(owner).has(name);
}

const settingsOf = memo((owner: Owner): ReadonlySet<string> => {
  if (!owner.class?.node.superClass) return new Set();
  const names = [...EMBER_SETTINGS].flatMap(([kind, settings]) => (isOfKind(owner, kind) ? [...settings] : []));
  const parameters = isOfKind(owner, 'controller') ? owner.members.get('queryParams')?.field?.value : undefined;
  return new Set([...names, ...(parameters ? parameterNames(parameters) : [])]);
});

function isOfKind(owner: Owner, kind: string): boolean {
  const bases = baseNamesOf(owner);
  const isNamed = ({ name }: { name: string }): boolean => name.toLowerCase().endsWith(kind);
  const embers = bases.filter(({ origin }) => EMBER_MODULE.test(origin));
  if (embers.length > 0) return embers.some((base) => isNamed(base) || base.origin.split('/').includes(kind));
  // An application imports its own base classes by its package name, which only Ember's build resolves.
  if (lineageOf(owner).isComplete || !bases.some(isNamed)) return false;
  return importsFrom(owner.source, EMBER_MODULE) || liesWhereEmberLooks(owner, kind);
}

/** Ember finds a class as the default export of `adapters/user.js` or of `user/adapter.js`. */
function liesWhereEmberLooks({ node, source }: Owner, kind: string): boolean {
  const parts = source.filename.split(/[\\/]/);
  const isPlaced = parts.includes(`${kind}s`) || parts.at(-1)?.startsWith(`${kind}.`) === true;
  return isPlaced && node.parent?.type === 'ExportDefaultDeclaration';
}

/** The properties in `['page', { sort: 'order' }]` or `{ page: {} }`. */
function parameterNames(value: Node): string[] {
  const list = unwrap(value);
  return (list.type === 'ArrayExpression' ? list.elements : [list]).flatMap((entry) => {
    if (entry?.type !== 'ObjectExpression') return (entry && stringValue(entry)) ?? [];
    return entry.properties.flatMap((each) =>
      each.type === 'Property' ? (literalKey(each.key, each.computed) ?? []) : [],
    );
  });
}
