// What a component's declaration says about its view: when it is drawn, and which members it shows.
import { ON_PUSH_BY_DEFAULT_SINCE, RENDERING_BASE } from '../knowledge/staleness.js';
import { memo } from '../memo.js';
import { installedMajorOf } from '../project/installed.js';
import { findProperty, isWriteTarget, lastName, unwrap } from './ast.js';
import { componentOptionsOf, templateOf } from './components.js';
import { decoratorNames } from './decorators.js';
import { ownerAt } from './file.js';
import { findMember, lineageOf } from './hierarchy.js';
import { declarationsOf, decoratorsOf, type Member, type Owner } from './members.js';
import { accessesOf } from './occurrences.js';
import type { Source } from './source.js';

/** The names in the template and the host bindings of an `OnPush` component. */
export function onPushViewOf(self: Owner): { names: string[]; isWhollyKnown: boolean } | undefined {
  const options = componentOptionsOf(self);
  if (!options) return undefined;
  const strategy = findProperty(options, 'changeDetection');
  if (strategy ? lastName(strategy.value) !== 'OnPush' : !isOnPushByDefault(self.source)) return undefined;
  const template = templateOf(self);
  const hostBound = [...self.members.values()].filter((member) => importedDecoratorsOn(member).includes('HostBinding'));
  const names = [...(template?.names ?? []), ...wordsIn(self, 'host'), ...hostBound.map(({ name }) => name)];
  return { names, isWhollyKnown: template !== undefined };
}

const isOnPushByDefault = memo(
  ({ filename }: Source): boolean => (installedMajorOf('@angular/core', filename) ?? 0) >= ON_PUSH_BY_DEFAULT_SINCE,
);

/** The names in a component's option. Of `host`, only those that are bound to a property of the element. */
function wordsIn(self: Owner, option: 'host' | 'inputs'): string[] {
  const options = componentOptionsOf(self);
  const property = options && findProperty(options, option);
  const text = property ? self.source.code.getText(property.value) : '';
  const bindings = option === 'host' ? text.match(/(?<=\]['"]\s*:).*|\bproperties\s*:\s*\{[^}]*/g) : [text];
  return bindings?.join(' ').match(/[\w$]+/g) ?? [];
}

/** A member's decorators, by the names that their packages give them. */
export function importedDecoratorsOn(member: Member): string[] {
  return declarationsOf(member).flatMap(({ node }) =>
    decoratorsOf(node).flatMap((each) => decoratorNames(member.owner.source, each)[1] ?? []),
  );
}

export function isComponentInput(member: Member): boolean {
  return importedDecoratorsOn(member).includes('Input') || wordsIn(member.owner, 'inputs').includes(member.name);
}

/** As in `this.calendar.view = 'year'`, in another class of the file. */
export function isAssignedByOtherClass({ owner, name }: Member): boolean {
  const { source } = owner;
  return accessesOf(source, name).some(
    (access) =>
      isWriteTarget(access) && unwrap(access.object).type !== 'ThisExpression' && ownerAt(source, access) !== owner,
  );
}

export const rendersOnRequest = memo((self: Owner): boolean => {
  if (self.isStatic || !findMember(self, 'render')?.method) return false;
  return lineageOf(self).owners.some(({ class: model }) => {
    const base = model?.node.superClass;
    return !!base && RENDERING_BASE.test(lastName(base) ?? '');
  });
});
