// Angular components and their templates, in source and as a library ships them.
import path from 'node:path';
import type { TSESTree } from '@typescript-eslint/utils';
import { memo } from '../memo.js';
import { readText } from '../project/disk.js';
import { parseTemplate, type AngularTemplate } from './angular-template.js';
import { findProperty, unwrap, type Node } from './ast.js';
import { isOrWasDecorated } from './compiled-decorators.js';
import { decoratorsOf, type Owner } from './members.js';
import { definitionOf, importedName, type Source } from './source.js';

export interface ComponentTemplate extends AngularTemplate {
  readonly html: string;
  /** The `template` or `templateUrl` property. */
  readonly property: TSESTree.Property;
  /** Where its text starts in the component's file, if it stands there letter for letter. */
  readonly offset: number | undefined;
}

export const componentOptionsOf = memo((owner: Owner): TSESTree.ObjectExpression | undefined => {
  const { source, class: model } = owner;
  if (!model || owner.isStatic) return undefined;
  const compiled = model.statics.members.get('ɵcmp')?.field?.value;
  for (const node of [...decoratorsOf(model.node).map(({ expression }) => expression), compiled]) {
    const call = node && unwrap(node);
    if (call?.type !== 'CallExpression' || !call.arguments[0]) continue;
    if (!/^(Component|ɵɵngDeclareComponent)$/.test(importedName(source, call.callee) ?? '')) continue;
    const options = definitionOf(source, call.arguments[0]);
    if (options.type === 'ObjectExpression') return options;
  }
  return undefined;
});

export const templateOf = memo((owner: Owner): ComponentTemplate | undefined => {
  const { source } = owner;
  const options = componentOptionsOf(owner);
  const inline = options && findProperty(options, 'template');
  const property = inline ?? (options && findProperty(options, 'templateUrl'));
  if (!property) return undefined;
  const value = definitionOf(source, property.value);
  const text = constantText(value);
  const html = inline || text === undefined ? text : templateFile(source, text);
  if (html === undefined) return undefined;
  const isVerbatim = inline && source.code.getText(value).slice(1, -1) === html;
  return { ...parseTemplate(html), html, property, offset: isVerbatim ? value.range[0] + 1 : undefined };
});

/** Read on each lint. Another file's model outlives the lint, so its template would go stale and is left unknown. */
function templateFile({ file, offset }: Source, url: string): string | undefined {
  return file && offset === 0 ? readText(path.resolve(path.dirname(file.path), url)) : undefined;
}

/** A string, without whatever is substituted into it. */
function constantText(node: Node): string | undefined {
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.cooked).join(' ');
  return node.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** Whether a class is an Angular component or directive. */
export function takesInputs({ class: model, source, members }: Owner): boolean {
  if (!model) return false;
  // Older compilers leave no mark on the class, and list its inputs beside it.
  if (source.code.text.includes('@angular/core') && [...members.values()].some(isOrWasDecorated)) return true;
  const isMarked = ({ expression }: TSESTree.Decorator): boolean =>
    expression.type === 'CallExpression' &&
    /^(Component|Directive)$/.test(importedName(source, expression.callee) ?? '');
  return (
    model.statics.members.has('ɵcmp') || model.statics.members.has('ɵdir') || decoratorsOf(model.node).some(isMarked)
  );
}
