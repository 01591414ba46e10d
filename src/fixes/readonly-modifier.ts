import type { TSESTree } from '@typescript-eslint/utils';
import { wideningOf } from '../types/index.js';
import { writesOf } from '../flow/accesses.js';
import { isProgramStale, judgeReadonly } from './proof/index.js';
import type { Field } from '../model/members.js';
import { isTypeScript } from '../model/source.js';
import type { Edit, Proposal } from './text.js';

/** Adds `readonly` to a field and keeps its type. Nothing is proposed for a field that is written. */
export function addReadonly(field: Field): Proposal | undefined {
  const { source } = field.member.owner;
  if (!isTypeScript(source) || (field.kind !== 'field' && field.kind !== 'parameter')) return undefined;
  const verdict = judgeReadonly(field);
  if (verdict === 'wrong') return undefined;
  const widening = wideningOf(field);
  // Without its type spelt out, the field might refuse what the constructor assigns.
  if (widening === 'unknown' && writesOf(field.member).length > 0) return undefined;

  const edit: Edit = (fixer) => [
    fixer.insertTextBefore(firstTokenOfName(field), 'readonly '),
    ...(typeof widening === 'object'
      ? [fixer.insertTextAfter(lastTokenOfName(field), `: ${widening.annotation}`)]
      : []),
  ];
  return { edit, isSafe: verdict === 'safe' && widening !== 'unknown' && !isProgramStale(source) };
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
