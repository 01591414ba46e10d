// Methods that do nothing but return a field, or store their parameter in one.
import { parametersOf, unwrap, type Node } from '../../model/ast.js';
import type { Implemented } from '../../model/file.js';
import type { Method } from '../../model/members.js';
import { isReassigned, variableOf } from '../../model/source.js';
import { lowered } from '../effects.js';
import { formOf } from '../forms.js';
import { frameOf, type Site } from '../frames.js';
import { ANY } from '../places.js';
import { placeRead } from '../stores.js';
import { ownerBehind } from '../values.js';

/** Its site is the `this.field`. */
export interface PlainAccess extends Site {
  readonly kind: 'get' | 'set';
  readonly field: string;
}

/** Only for a method whose signature an accessor could have too. */
export function plainAccessOf(method: Implemented<Method>): PlainAccess | undefined {
  const { fn, member } = method;
  const [parameter, another] = parametersOf(fn);
  if (fn.async || fn.generator || fn.typeParameters || another || hasOverloads(method.node)) return undefined;
  const frame = frameOf(method);
  const { effects } = lowered(frame.source, fn);
  const last = effects.at(-1)?.action;
  if (effects.length !== (parameter ? 1 : 2) || effects.some(({ branch }) => branch)) return undefined;

  const isParameter = (value: Node | undefined): boolean => {
    const name = value && formOf({ node: value, frame }).node;
    const variable = name?.type === 'Identifier' ? variableOf(frame.source, name) : undefined;
    const isRequired = parameter?.type === 'Identifier' && !parameter.optional;
    return isRequired && variable?.defs[0]?.name === parameter && !isReassigned(variable);
  };
  const stores = last?.kind === 'write' && last.operator === '=' && isParameter(last.value);
  const access = stores ? unwrap(last.target) : !parameter && last?.kind === 'return' ? last.value : undefined;
  const form = access && formOf({ node: access, frame });
  if (form?.kind !== 'member' || form.key === ANY || ownerBehind(form.object) !== member.owner) return undefined;
  // The variable of a pattern leads to the pattern.
  const { node } = form.node.type === 'Identifier' ? (placeRead(form) ?? form) : form;
  return { kind: stores ? 'set' : 'get', field: form.key, node, frame };
}

function hasOverloads(node: Node): boolean {
  const siblings: readonly Node[] = node.parent?.type === 'ClassBody' ? node.parent.body : [];
  const previous = siblings[siblings.indexOf(node) - 1];
  return previous?.type === 'MethodDefinition' && previous.value.type === 'TSEmptyBodyFunctionExpression';
}
