// Lit's elements, and what the declaration of a reactive property says about it.
import { LIT_BASES, LIT_MODULE } from '../knowledge/frameworks.js';
import { memo } from '../memo.js';
import { findProperty, lastName } from './ast.js';
import { baseNamesOf, importsFrom } from './base-names.js';
import { findMember } from './hierarchy.js';
import type { Owner } from './members.js';
import { reactiveDecoratorOf, reactiveProperties } from './reactive.js';
import { textOf, type Source } from './source.js';

const mayDeclareProperties = memo(({ code }: Source) => /\bproperties\s*[=(]|@(property|state)\(/.test(code.text));

export function isLitElement(owner: Owner): boolean {
  if (!owner.class?.node.superClass) return false;
  if (importsFrom(owner.source, LIT_MODULE)) return true;
  return mayDeclareProperties(owner.source) && baseNamesOf(owner).some(({ name }) => LIT_BASES.has(name));
}

export interface LitProperty {
  /** The `type` in its entry of `static properties`. */
  readonly type: string | undefined;
  /** It has a `hasChanged`, and so may take the same object for a change. */
  readonly hasOwnTest: boolean;
}

/** What a decorator, or an entry of `static properties`, declares. */
export function litPropertyOf(owner: Owner, name: string): LitProperty | undefined {
  const member = findMember(owner, name);
  const entry = reactiveProperties(owner).get(name);
  const declaration = (member && reactiveDecoratorOf(member)) ?? entry;
  if (!declaration) return undefined;
  const type = entry?.type === 'ObjectExpression' ? findProperty(entry, 'type')?.value : undefined;
  return { type: type && lastName(type), hasOwnTest: textOf(owner.source, declaration).includes('hasChanged') };
}
