// Turns classes, interfaces, literals and functions into terms. Each node has one, so that they can be compared.
import type { TSESTree } from '@typescript-eslint/utils';
import { MAX_TERM_PARTS } from '../../knowledge/limits.js';
import { findProperty, isFunction, parametersOf, returnedBy, stringValue, walk, signatureOf } from '../ast.js';
import type { ClassNode, Node, Signature } from '../ast.js';
import { decoratorsOf } from '../members.js';
import { isTypeScript, keyName } from '../source.js';
import { insertedAt } from './additions.js';
import { documentedType, typeInComment } from './documented.js';
import type { Speller } from './speller.js';
import { container, either, madeFrom, NO_TERMS, NOTHING, UNKNOWN } from './terms.js';
import type { Callable, Entry, Shape, Term } from './terms.js';

type ObjectTerm = Extract<Term, { is: 'object' }>;

interface ClassTerms {
  readonly statics: ObjectTerm;
  /** The type of `this`. */
  readonly instance: ObjectTerm;
  /** The class as a type, which other objects may fit. */
  readonly declared: ObjectTerm;
}

type Signed = Node & Signature;

export class Shapes {
  readonly #speller: Speller;
  readonly #classes = new Map<Node, ClassTerms>();
  readonly #nodes = new Map<Shape, Node>();
  readonly #others = new Map<Node, Term>();

  constructor(speller: Speller) {
    this.#speller = speller;
  }

  /** The class or the literal that a shape was read from, if that was in this tree. */
  nodeOf(shape: Shape): Node | undefined {
    return this.#nodes.get(shape);
  }

  ofClass(node: ClassNode): ClassTerms {
    let terms = this.#classes.get(node);
    if (terms) return terms;
    const holder = node.parent.type === 'VariableDeclarator' ? node.parent.id : node.id;
    const name = holder?.type === 'Identifier' ? holder.name : undefined;
    const [instance, statics] = [this.#shape('instance', name, node.body), this.#shape('statics', name, node.body)];
    [instance.otherSide, statics.otherSide] = [statics, instance];
    terms = {
      statics: objectOf(statics, true),
      instance: objectOf(instance, true),
      declared: objectOf(instance, false),
    };
    this.#classes.set(node, terms);
    this.#speller.later(() => this.#readClass(node, instance, statics));
    return terms;
  }

  ofInterface(node: TSESTree.TSInterfaceDeclaration | TSESTree.TSTypeLiteral): Term {
    const speller = this.#speller;
    const isLiteral = node.type === 'TSTypeLiteral';
    const [only, another] = isLiteral ? node.members : [];
    if (only?.type === 'TSIndexSignature' && !another) return container('table', speller.type(only.typeAnnotation));
    return this.#once(
      node,
      objectOf(this.#shape('interface', isLiteral ? undefined : node.id.name, isLiteral ? node : node.body), false),
      ({ shape }) => {
        for (const base of isLiteral ? [] : (node.extends ?? [])) shape.bases.push(speller.type(base));
        for (const member of isLiteral ? node.members : node.body.body) this.#readMember(shape, member);
      },
    );
  }

  ofLiteral(node: TSESTree.ObjectExpression): Term {
    if (node.properties.length > MAX_TERM_PARTS * 10) return UNKNOWN;
    const spreads = node.properties.flatMap((each) => (each.type === 'SpreadElement' ? each.argument : []));
    const term = this.#once(node, objectOf(this.#shape('literal', undefined, node), true), ({ shape }) => {
      for (const property of node.properties) this.#readMember(shape, property);
    });
    return spreads.length > 0 ? madeFrom([term, ...spreads.map((each) => this.#speller.expression(each))]) : term;
  }

  ofFunction(node: Signed): Term {
    const known = this.#others.get(node);
    if (known) return known;
    const speller = this.#speller;
    const { code, offset } = speller.source;
    const signature = signatureOf(node);
    const returned = signature.returnType?.typeAnnotation;
    const end = (signature.returnType ?? signature.params.at(-1) ?? node).range[1];
    const isGeneric = 'typeParameters' in node && !!node.typeParameters;
    const isKeyed = isGeneric && /\bkeyof\b/.test(code.text.slice(node.range[0] - offset, end - offset));
    const narrows = returned?.type === 'TSTypePredicate';
    const term: Callable = {
      is: 'function',
      parameters: [],
      results: [],
      isKeyed,
      narrows,
      instantiates: isGeneric && this.#instantiates(node),
    };
    return this.#once(node, term, ({ parameters, results }) => {
      for (const parameter of parametersOf(signature)) parameters.push(this.#parameterType(parameter));
      results.push(this.#resultOf(node));
    });
  }

  #instantiates(node: Signed): boolean {
    const { code } = this.#speller.source;
    const { returnType } = signatureOf(node);
    const [first] = parametersOf(signatureOf(node));
    const result =
      returnType && /^[\w$]+(?=(\s*\|\s*(null|undefined))*$)/.exec(code.getText(returnType.typeAnnotation))?.[0];
    const given = first && 'typeAnnotation' in first && first.typeAnnotation ? code.getText(first.typeAnnotation) : '';
    const isParameter =
      'typeParameters' in node && node.typeParameters?.params.some(({ name }) => name.name === result);
    return (
      !!isParameter && (given.endsWith(`<${result}>`) || (given.includes('new') && given.endsWith(`=> ${result}`)))
    );
  }

  #once<Made extends Term>(node: Node, term: Made, fill: (term: Made) => void): Term {
    const known = this.#others.get(node);
    if (known) return known;
    this.#others.set(node, term);
    this.#speller.later(() => fill(term));
    return term;
  }

  #shape(kind: Shape['kind'], name: string | undefined, body: Node): Shape {
    const { file, source } = this.#speller;
    const shape = {
      kind,
      name,
      file,
      at: body.range[0] - source.offset,
      entries: new Map(),
      bases: [],
      implemented: [],
    };
    this.#nodes.set(shape, body.type === 'ClassBody' ? body.parent : body);
    return shape;
  }

  #resultOf(node: Signed): Term {
    const speller = this.#speller;
    const { returnType } = signatureOf(node);
    if (returnType) return speller.type(returnType);
    if (!isFunction(node) || !node.body) return UNKNOWN;
    const documented = typeInComment(speller, node, 'return');
    if (documented) return documented;
    const values = returnedBy(node, speller.source.code.visitorKeys).map((each) => speller.expression(each));
    if (node.generator) {
      walk(node.body, speller.source.code.visitorKeys, (each) => {
        if (each.type === 'YieldExpression') values.push(speller.expression(each.argument));
        return !isFunction(each);
      });
      return madeFrom(values);
    }
    return node.async ? container('promise', { is: 'element', of: either(values), how: 'awaited' }) : either(values);
  }

  #parameterType(parameter: Node): Term {
    const inner = parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter;
    const [target, fallback] = inner.type === 'AssignmentPattern' ? [inner.left, inner.right] : [inner];
    const annotation = 'typeAnnotation' in target ? target.typeAnnotation : undefined;
    const documented = target.type === 'Identifier' ? documentedType(this.#speller, target) : undefined;
    const type = annotation ? this.#speller.type(annotation) : (documented ?? this.#speller.expression(fallback));
    // A fix may change the type of a parameter property, and no verdict may rest on another fix.
    if (parameter !== inner && type.is === 'container') return container(type.kind, type.element);
    return inner.type === 'RestElement' ? madeFrom([type]) : type;
  }

  #readClass(node: ClassNode, instance: Shape, statics: Shape): void {
    const speller = this.#speller;
    if (node.superClass) {
      const base = speller.expression(node.superClass);
      statics.bases.push(base);
      const parts = node.superTypeArguments?.params.map((each) => speller.type(each)) ?? NO_TERMS;
      instance.bases.push({ is: 'new', of: base, parts });
    }
    for (const clause of node.implements ?? []) instance.implemented.push(speller.type(clause));
    instance.template = templateUrlOf(node);
    for (const member of node.body.body) {
      this.#readMember('static' in member && member.static ? statics : instance, member);
      const isConstructor = member.type === 'MethodDefinition' && member.kind === 'constructor';
      for (const each of isConstructor ? member.value.params : []) {
        if (each.type !== 'TSParameterProperty') continue;
        const id = each.parameter.type === 'AssignmentPattern' ? each.parameter.left : each.parameter;
        const access = each.accessibility ?? 'public';
        if (id.type === 'Identifier')
          enter(instance, id.name, {
            type: this.#parameterType(each),
            kind: 'property',
            access,
            isOptional: id.optional,
          });
      }
    }
    this.#readAssignments(node);
  }

  /** A field that states no type has that of all its values. In JavaScript, `this.name = value` also declares one. */
  #readAssignments(node: ClassNode): void {
    const speller = this.#speller;
    const { source } = speller;
    const { instance, statics } = this.ofClass(node);
    const namesOf = (test: (member: Node) => unknown): Set<string | undefined> =>
      new Set(
        node.body.body.map((each) => ('key' in each && test(each) ? keyName(source, each.key, each.computed) : '')),
      );
    const documented = namesOf((member) => typeInComment(speller, member, 'type'));
    const bare = namesOf((member) => member.type === 'PropertyDefinition' && !member.typeAnnotation && !member.value);
    bare.delete('');
    if (isTypeScript(source) && bare.size === 0) return;

    walk(node.body, source.code.visitorKeys, (each) => {
      if (each.type !== 'MemberExpression' || each.object.type !== 'ThisExpression')
        return each.type !== 'ClassBody' || each === node.body;
      const name = keyName(source, each.property, each.computed);
      if (name === undefined || (isTypeScript(source) ? !bare.has(name) : documented.has(name))) return true;
      const { parent } = each;
      const isAssigned = parent.type === 'AssignmentExpression' && parent.left === each;
      const inserted = madeFrom(insertedAt(speller, each));
      const self = isAssigned || inserted !== UNKNOWN ? speller.expression(each.object) : undefined;
      if (self !== instance && self !== statics) return true;
      const stated = isAssigned ? typeInComment(speller, parent, 'type') : undefined;
      if (stated) documented.add(name);
      const type = stated ?? (isAssigned ? speller.expression(parent) : inserted);
      const access = name.startsWith('#') ? 'private' : 'public';
      return enter(self.shape, name, { type, kind: 'property', access, isOptional: false });
    });
  }

  #readMember(shape: Shape, node: Node): void {
    if (/^TS(Index|Call|Construct)Signature/.test(node.type))
      enter(shape, SIGNATURES, { type: this.#speller.type(node), kind: 'method', access: 'public', isOptional: true });
    const name =
      'key' in node && 'computed' in node ? keyName(this.#speller.source, node.key, node.computed) : undefined;
    if (name === undefined) return;
    const role = 'kind' in node ? node.kind : 'init';
    const kind =
      role === 'method' || role === 'constructor'
        ? 'method'
        : node.type === 'TSPropertySignature'
          ? 'signature'
          : 'property';
    const access = name.startsWith('#') ? 'private' : ('accessibility' in node && node.accessibility) || 'public';
    const isOptional = role === 'constructor' || ('optional' in node && node.optional === true);
    const holder = role === 'constructor' ? (shape.otherSide ?? shape) : shape;
    enter(holder, role === 'constructor' ? CONSTRUCTOR : name, {
      type: this.#memberType(node, role),
      kind,
      access,
      isOptional,
    });
  }

  #memberType(node: Node, role: string): Term {
    const speller = this.#speller;
    const value = 'value' in node ? (node.value as Node | null) : node;
    if (role !== 'init') {
      if (!value || !('params' in value)) return UNKNOWN;
      const signature = value as Signed;
      if (role === 'get') return typeInComment(speller, node, 'type') ?? this.#resultOf(signature);
      return role === 'set' ? NOTHING : this.ofFunction(signature);
    }
    if ('typeAnnotation' in node && node.typeAnnotation) return speller.type(node.typeAnnotation);
    const declared = node.type === 'Property' ? undefined : typeInComment(speller, node, 'type');
    return declared ?? (value && value !== node ? speller.expression(value) : NOTHING);
  }
}

/** The entry of a class's static side that holds its constructor. */
export const CONSTRUCTOR = 'new()';

/** The entry that holds what a type gives when it is indexed or called. */
const SIGNATURES = '()';

function objectOf(shape: Shape, isExact: boolean): ObjectTerm {
  return { is: 'object', shape, isExact };
}

/** Overloads, the halves of a pair and repeated assignments share an entry. */
function enter({ entries }: Shape, name: string, entry: Entry): true {
  const known = entries.get(name);
  const parts = known?.type.is === 'either' ? known.type.parts : [known?.type ?? NOTHING];
  const type = parts.length < MAX_TERM_PARTS ? either([...parts, entry.type]) : UNKNOWN;
  entries.set(name, known ? { ...known, type } : entry);
  return true;
}

function templateUrlOf(node: ClassNode): string | undefined {
  for (const { expression } of decoratorsOf(node)) {
    const options = expression.type === 'CallExpression' ? expression.arguments[0] : undefined;
    const url = options?.type === 'ObjectExpression' ? findProperty(options, 'templateUrl') : undefined;
    if (url) return stringValue(url.value);
  }
  return undefined;
}
