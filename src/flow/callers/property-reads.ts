// The reads of properties in a file, in any function or outside all: whose each is, and what becomes of its value.
import type { TSESTree } from '@typescript-eslint/utils';
import { append, gather, memo } from '../../memo.js';
import { withWrappers, type Node } from '../../model/ast.js';
import { isImplemented, modelOf, ownerAt, type Implemented } from '../../model/file.js';
import { descendantsOf, findInherited, findMember } from '../../model/hierarchy.js';
import type { Accessor, Owner } from '../../model/members.js';
import { nodesIn } from '../../model/nodes.js';
import { constantInitializer, definitionOf, keyName, type Source } from '../../model/source.js';
import { holderOf } from '../../types/index.js';
import { treatmentsAt, type Treatment } from './treatments.js';

/** `a.name`, or the `name` of `const { name } = a`. */
type ReadNode = TSESTree.MemberExpression | TSESTree.Property;

export interface PropertyRead {
  readonly name: string;
  readonly source: Source;
  readonly node: ReadNode;
  readonly object: Node;
}

export const treatmentsOf = memo(({ source, node }: PropertyRead): Treatment[] => treatmentsAt(source, node));

/** The class or object that is read, if that is certain. This may open other files, so ask it last. */
export function holderOfRead({ source, object }: PropertyRead): Owner | undefined {
  const holder = holderOf(source, object);
  return typeof holder === 'object' ? holder : undefined;
}

/** The getter that a read runs, if its body is known and no subclass overrides it. */
export function getterRunBy(read: PropertyRead): Implemented<Accessor> | undefined {
  const { name, object } = read;
  const owner = mayBeGetter(read) ? holderOfRead(read) : undefined;
  if (!owner) return undefined;
  const getter = (object.type === 'Super' ? findInherited : findMember)(owner, name)?.getter;
  return isImplemented(getter) && !descendantsOf(owner).some(({ members }) => members.has(name)) ? getter : undefined;
}

/** No other file has a getter for a private name, an index or a built-in link, so these need no look at a type. */
function mayBeGetter({ source, name }: PropertyRead): boolean {
  return !/^(#|\d|prototype$|constructor$)/.test(name) || getterNamesIn(source).has(name);
}

const getterNamesIn = memo((source: Source) => new Set(modelOf(source).getters.map(({ member }) => member.name)));

/**
 * The reads whose value is treated as an object or kept in a variable. A file that declares no class or accessor is
 * not walked, and has only its `const x = new Imported()` to go by.
 */
export const objectReadsIn = memo((source: Source): PropertyRead[] => {
  const { classes, getters } = modelOf(source);
  return readsAt(source, classes.size + getters.length > 0 ? readNodesIn(source, isUsedAsObject) : readsOfNew(source));
});

/** The reads of `this`, or of an alias of it, in an owner's own code, by name. */
export function readsOnThis(owner: Owner): ReadonlyMap<string, readonly PropertyRead[]> {
  return readsByOwner(owner.source).get(owner) ?? new Map<string, PropertyRead[]>();
}

const readsByOwner = memo((source: Source) => {
  const owners = new Map<Owner, Map<string, PropertyRead[]>>();
  for (const read of readsAt(source, readNodesIn(source))) {
    const self = definitionOf(source, read.object);
    const owner = self.type === 'ThisExpression' ? ownerAt(source, self) : undefined;
    if (!owner) continue;
    const reads = owners.get(owner) ?? new Map<string, PropertyRead[]>();
    owners.set(owner, reads);
    append(reads, read.name, read);
  }
  return owners;
});

function readNodesIn(source: Source, test: (access: TSESTree.MemberExpression) => boolean = () => true): ReadNode[] {
  const { accesses, properties } = nodesIn(source);
  return [...accesses.filter(test), ...properties.filter(({ parent }) => parent.type === 'ObjectPattern')];
}

function readsAt(source: Source, nodes: readonly ReadNode[]): PropertyRead[] {
  return gather(nodes, (node) => {
    const isBinding = node.type === 'Property';
    const name = keyName(source, isBinding ? node.key : node.property, node.computed);
    const object = isBinding ? (node.parent.parent as TSESTree.VariableDeclarator).init : node.object;
    return name === undefined || !object ? [] : [{ name, source, node, object }];
  });
}

function isUsedAsObject(read: TSESTree.MemberExpression): boolean {
  const outer = withWrappers(read);
  const { parent } = outer;
  if (parent?.type === 'CallExpression') return parent.arguments.length > 1 && parent.arguments[0] === outer;
  return parent?.type === 'MemberExpression' ? parent.object === outer : parent?.type === 'VariableDeclarator';
}

function readsOfNew({ code }: Source): ReadNode[] {
  const scopes = code.text.includes('new ') ? (code.scopeManager?.scopes ?? []) : [];
  return gather(scopes, ({ variables }) =>
    variables.filter((each) => constantInitializer(each)?.type === 'NewExpression'),
  )
    .flatMap(({ references }) => references.map(({ identifier }) => withWrappers(identifier)))
    .flatMap((use) => (use.parent?.type === 'MemberExpression' && use.parent.object === use ? use.parent : []));
}
