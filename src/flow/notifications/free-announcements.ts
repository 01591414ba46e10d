// The names that a file announces outside its setters.
import { NOTIFIERS, type Notifier } from '../../knowledge/notifiers.js';
import { uniqueBy } from '../../memo.js';
import { contains, enclosingFunction, lastName, type FunctionNode, type Node } from '../../model/ast.js';
import { modelOf } from '../../model/file.js';
import type { Owner } from '../../model/members.js';
import { occurrencesIn } from '../../model/occurrences.js';
import { variableOf, type Source } from '../../model/source.js';
import { announcementOf, namesIn, type Announcement, type NotifiedName } from './announcements.js';
import { frameAround } from '../frames.js';
import { traceFrom } from '../trace.js';
import { calleeOf } from '../values.js';

export interface AnnouncedName {
  readonly name: NotifiedName;
  readonly owner: Owner;
  readonly notifier: Notifier;
}

const BY_NAME_METHODS = [...NOTIFIERS].flatMap(([name, rows]) =>
  rows.some(({ style }) => style === 'by-name') ? name : [],
);
const MAY_NOTIFY = new RegExp(`\\b(?:${BY_NAME_METHODS.join('|')})\\s*(?:\\?\\.)?[(<]`);

/** Those given to a by-name notifier, or to a method that passes them on to one. */
export function namesAnnouncedOutsideSetters(source: Source): AnnouncedName[] {
  const configured = [...source.settings.notifiers.keys()];
  const { text } = source.code;
  if (!MAY_NOTIFY.test(text) && !configured.some((name) => text.includes(name))) return [];
  const setters = new Set<Node>(modelOf(source).setters.map(({ fn }) => fn));
  const found: AnnouncedName[] = [];
  // Methods that pass a parameter on join the list as they are found.
  const methods = new Set([...BY_NAME_METHODS, ...configured]);
  for (const method of methods) {
    for (const call of occurrencesIn(source).calls.get(method) ?? []) {
      const frame = isInside(call, setters) ? undefined : frameAround(source, call);
      if (!frame?.self) continue;
      const direct = announcementOf(call, frame);
      const passesOn = direct
        ? direct.reach === 'unknown'
        : call.arguments.some((argument) => isParameter(source, argument));
      const wrapper = passesOn ? methodAround(call) : undefined;
      if (wrapper !== undefined && !direct?.notifier.stores) methods.add(wrapper);
      const spellsName = (node: Node): boolean => namesIn({ node, frame }).some((name) => typeof name !== 'string');
      const callee = !direct && call.arguments.some(spellsName) ? calleeOf(call, frame) : undefined;
      const announcements: Announcement[] = direct
        ? [direct]
        : callee
          ? traceFrom(callee, () => false).notifications
          : [];
      for (const { notifier, names } of announcements) {
        for (const name of notifier.style === 'by-name' ? names : [])
          if (contains(frame.fn, name.node)) found.push({ name, owner: frame.self, notifier });
      }
    }
  }
  return uniqueBy(found, ({ name }) => name.node);
}

function isParameter(source: Source, node: Node): boolean {
  return node.type === 'Identifier' && variableOf(source, node)?.defs[0]?.type === 'Parameter';
}

/** The name of the method that a node is in, if that takes parameters. */
function methodAround(node: Node): string | undefined {
  let fn = enclosingFunction(node);
  while (fn && memberNameOf(fn) === undefined) fn = enclosingFunction(fn);
  return fn?.params.length ? memberNameOf(fn) : undefined;
}

/** The name of the method or the field that a function is. */
export function memberNameOf({ parent }: FunctionNode): string | undefined {
  if (parent.type !== 'MethodDefinition' && parent.type !== 'PropertyDefinition') return undefined;
  return parent.key.type === 'PrivateIdentifier' ? `#${parent.key.name}` : lastName(parent.key);
}

function isInside(node: Node, functions: ReadonlySet<Node>): boolean {
  for (let fn = enclosingFunction(node); fn; fn = enclosingFunction(fn)) if (functions.has(fn)) return true;
  return false;
}
