import { MAX_JSDOC_TYPE } from '../knowledge/limits.js';
import type { Node } from '../model/ast.js';
import { variableNamed, type Source } from '../model/source.js';
import { BOOLEAN, eitherType, frozen, named, NUMBER, plain, UNKNOWN_TYPE, type TypeInfo } from './info.js';

/** Reads the type in a JSDoc tag, as far as telling collections apart needs. */
export function typeOfJsdoc(source: Source, text: string, at: Node): TypeInfo {
  if (text.length > MAX_JSDOC_TYPE) return UNKNOWN_TYPE;
  const members = splitUnion(text.replace(/^\s*\*\s?/gm, '').trim());
  if (members.length > 1) return eitherType(members.map((member) => typeOfJsdoc(source, member, at)));
  const type = (members[0] ?? '').replace(/^[?!]|[?=!]$/g, '').trim();
  if (type.includes('=>') && !type.endsWith(')[]') && !/^[\w.]+</.test(type)) return plain('function');
  if (type.startsWith('readonly ')) return frozen(typeOfJsdoc(source, type.slice('readonly '.length), at));
  if (type.endsWith('[]')) return plain('array');
  if (type.startsWith('[')) return plain('tuple');
  if (type.startsWith('(') && type.endsWith(')')) return typeOfJsdoc(source, type.slice(1, -1), at);
  const [, name, inner] = /^([\w$]+(?:\.[\w$]+)*)(?:\.?<(.*)>)?$/s.exec(type) ?? [];
  if (name === undefined || name === 'any') return UNKNOWN_TYPE;
  if (name === 'Readonly') return frozen(typeOfJsdoc(source, inner ?? '', at));
  if (/^(null|undefined|void)$/.test(name)) return plain('nullish');
  if (/^number$/i.test(name)) return NUMBER;
  if (/^boolean$/i.test(name)) return BOOLEAN;
  if (/^(string|bigint|symbol)$/i.test(name)) return plain(/^s.r/i.test(name) ? 'string' : 'primitive');
  return variableNamed(source, name, at) ? { ...UNKNOWN_TYPE, names: [name] } : named(name);
}

function splitUnion(text: string): string[] {
  const members = [''];
  let depth = 0;
  for (const character of text.replaceAll('=>', '\0')) {
    if ('<([{'.includes(character)) depth++;
    else if ('>)]}'.includes(character)) depth--;
    if (character === '|' && depth === 0) members.push('');
    else members[members.length - 1] += character;
  }
  return members.map((member) => member.replaceAll('\0', '=>').trim());
}
