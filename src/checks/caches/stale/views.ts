// A plain setter of a component whose view is drawn again only on request.
import { nodeInAccessor, type Site } from '../../../flow/frames.js';
import { ON_PUSH_BY_DEFAULT_SINCE, RENDERING_BASE, VIEW_CHECKS } from '../../../knowledge/staleness.js';
import { memo } from '../../../memo.js';
import { findProperty, isWriteTarget, lastName, unwrap } from '../../../model/ast.js';
import { componentOptionsOf, templateOf } from '../../../model/components.js';
import { decoratorNames } from '../../../model/decorators.js';
import { ownerAt } from '../../../model/file.js';
import { findMember, lineageOf } from '../../../model/hierarchy.js';
import { declarationsOf, decoratorsOf, type Member, type Owner } from '../../../model/members.js';
import { accessesOf } from '../../../model/occurrences.js';
import { isWrappedByFramework, reactiveDecoratorOf } from '../../../model/reactive.js';
import type { Source } from '../../../model/source.js';
import { installedMajorOf } from '../../../project/installed.js';
import { bodiesOf, bodyNamed, traceOn } from './bodies.js';
import type { MissedUpdate, Writer } from './faults.js';
import { readsIn } from './inputs.js';

/** Under `OnPush`, Angular checks a view when a template binds an input, but not when code assigns a property. */
export function missedCheckOf({ self, body, stores }: Writer, checkInputs: boolean): MissedUpdate | undefined {
  const member = body.declaration?.member;
  const view = onPushViewOf(self);
  if (!view || !member || hasOtherDecorator(member)) return undefined;
  // A signal marks the view by itself.
  if (stores.some(({ isInPlace }) => isInPlace)) return undefined;
  const bound = stores.find(({ field }) => view.reads.has(field));
  // A template that can be read shows whether the view depends on the field at all.
  const store = bound ?? (view.isWhollyKnown ? undefined : stores[0]);
  if (!store) return undefined;
  const model = checkInSetter(self);
  // Most components count on bindings alone. One whose other setters ask for a check expects to be assigned to.
  const isAssigned = model !== undefined || (!isInput(member) && isAssignedFromOutside(member));
  return isAssigned || (checkInputs && bound) ? { kind: 'skipsCheck', store, other: '', model } : undefined;
}

/** The members that the template and the host bindings of an `OnPush` component read, also through getters and methods. */
const onPushViewOf = memo((self: Owner) => {
  const options = componentOptionsOf(self);
  if (!options) return undefined;
  const strategy = findProperty(options, 'changeDetection');
  if (strategy ? lastName(strategy.value) !== 'OnPush' : !isOnPushByDefault(self.source)) return undefined;
  const template = templateOf(self);
  const hostBound = [...self.members.values()].filter((member) => decoratorsOn(member).includes('HostBinding'));
  const reads = new Set([...(template?.names ?? []), ...wordsIn(self, 'host'), ...hostBound.map(({ name }) => name)]);
  for (const name of [...reads]) for (const field of fieldsBehind(self, name)) reads.add(field);
  return { reads, isWhollyKnown: template !== undefined };
});

const isOnPushByDefault = memo(
  ({ filename }: Source): boolean => (installedMajorOf('@angular/core', filename) ?? 0) >= ON_PUSH_BY_DEFAULT_SINCE,
);

function fieldsBehind(self: Owner, name: string): Iterable<string> {
  const body = bodyNamed(self, name);
  const trace = body && traceOn(self, body);
  return trace ? readsIn(self, trace).keys() : [];
}

/** The names in a component's option. Of `host`, only those that are bound to a property of the element. */
function wordsIn(self: Owner, option: 'host' | 'inputs'): string[] {
  const options = componentOptionsOf(self);
  const property = options && findProperty(options, option);
  const text = property ? self.source.code.getText(property.value) : '';
  const bindings = option === 'host' ? text.match(/(?<=\]['"]\s*:).*|\bproperties\s*:\s*\{[^}]*/g) : [text];
  return bindings?.join(' ').match(/[\w$]+/g) ?? [];
}

function decoratorsOn(member: Member): string[] {
  return declarationsOf(member).flatMap(({ node }) =>
    decoratorsOf(node).flatMap((each) => decoratorNames(member.owner.source, each)[1] ?? []),
  );
}

/** A query such as `@ViewChild` is assigned by Angular, and any other decorator may do the marking. */
function hasOtherDecorator(member: Member): boolean {
  return decoratorsOn(member).some((name) => name !== 'Input' && name !== 'HostBinding');
}

function isInput(member: Member): boolean {
  return decoratorsOn(member).includes('Input') || wordsIn(member.owner, 'inputs').includes(member.name);
}

/** As in `this.calendar.view = 'year'`, in another class of the file. */
function isAssignedFromOutside({ owner, name }: Member): boolean {
  const { source } = owner;
  return accessesOf(source, name).some(
    (access) =>
      isWriteTarget(access) && unwrap(access.object).type !== 'ThisExpression' && ownerAt(source, access) !== owner,
  );
}

/** A setter's own request for a check. */
const checkInSetter = memo((self: Owner): Site | undefined => {
  for (const body of bodiesOf(self)) {
    const trace = body.kind === 'set' ? traceOn(self, body) : undefined;
    const call = trace?.calls.find(({ name, frame }) => frame === trace.root && VIEW_CHECKS.has(name));
    if (call) return { node: nodeInAccessor(call), frame: call.frame };
  }
  return undefined;
});

/** Lit renders again for a reactive property, and otherwise only after `requestUpdate()`. */
export function missedRenderOf({ self, body, stores }: Writer): MissedUpdate | undefined {
  const member = body.declaration?.member;
  if (!member || !isLitElement(self) || isWrappedByFramework(member)) return undefined;
  if (decoratorsOn(member).length > 0 && !reactiveDecoratorOf(member)) return undefined;
  if (stores.some(({ isInPlace }) => isInPlace)) return undefined;
  const store = stores.find(({ field }) => renderedBy(self).has(field));
  return store && { kind: 'skipsRender', store, other: 'render', model: undefined };
}

const renderedBy = memo((self: Owner) => new Set(fieldsBehind(self, 'render')));

const isLitElement = memo((self: Owner): boolean => {
  if (self.isStatic || !findMember(self, 'render')?.method) return false;
  return lineageOf(self).owners.some(({ class: model }) => {
    const base = model?.node.superClass;
    return !!base && RENDERING_BASE.test(lastName(base) ?? '');
  });
});
