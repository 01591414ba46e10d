import type { TSESTree } from '@typescript-eslint/utils';
import type { Field } from '../model/members.js';
import { isTypeScript } from '../model/source.js';
import { hasDeclaredType, wideningOf } from '../types/index.js';
import type { Uses } from '../uses/index.js';
import { addTags } from './jsdoc.js';
import { allowsReadonly, seesEveryUse } from './proof/read-only.js';
import type { Edit, Proposal } from './text.js';

/** Adds `readonly`, or `@readonly` in JavaScript, to a field and keeps its type. */
export function addReadonly(field: Field, uses: Uses): Proposal | undefined {
  if (field.kind === 'auto-accessor' || !allowsReadonly(uses)) return undefined;
  const widening = hasDeclaredType(field) ? 'unneeded' : wideningOf(field);
  // Without its type spelt out, the field might refuse what the constructor assigns.
  if (widening === 'unknown' && uses.has('writes', ({ kind }) => kind === 'initialise')) return undefined;
  const annotation = typeof widening === 'object' ? widening.annotation : undefined;
  const edit: Edit | undefined = isTypeScript(field.member.owner.source)
    ? (fixer) => [
        fixer.insertTextBefore(firstTokenOfName(field), 'readonly '),
        ...(annotation ? [fixer.insertTextAfter(lastTokenOfName(field), `: ${annotation}`)] : []),
      ]
    : addTags(field, ['@readonly', ...(annotation ? [`@type {${annotation}}`] : [])]);
  return edit && { edit, isSafe: widening !== 'unknown' && seesEveryUse(uses) };
}

function firstTokenOfName({ node, key, member }: Field): TSESTree.Node | TSESTree.Token {
  const isComputed = 'computed' in node && node.computed;
  return (isComputed && member.owner.source.code.getTokenBefore(key, ({ value }) => value === '[')) || key;
}

/** The token after which an annotation goes: the last one before the `=`. */
export function lastTokenOfName({ key, value, member }: Field): TSESTree.Node | TSESTree.Token {
  const { code } = member.owner.source;
  const equals = value && code.getTokenBefore(value, (token) => token.value === '=');
  return (equals && code.getTokenBefore(equals)) || key;
}
