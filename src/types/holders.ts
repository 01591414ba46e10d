// The resolver of receivers, for a tree that is at hand. It gives the model's owners, and opens only imported files.
import { memo } from '../memo.js';
import { isClass, unwrap, type Node } from '../model/ast.js';
import { classModel, modelOf, ownerAt } from '../model/file.js';
import type { Owner } from '../model/members.js';
import { exportTest, fileOf, moduleAt, type Module } from '../model/modules.js';
import { scopeOf } from '../model/records/scopes.js';
import { spellerOf } from '../model/records/speller.js';
import { UNKNOWN, type Shape, type Term, type Resolved } from '../model/records/terms.js';
import { globalName, sourceOf, type Source } from '../model/source.js';
import type { ProjectFile } from '../project/files.js';
import { Resolver, type Files, type Exporter } from './receivers.js';

/** The owner whose members an expression reaches, `unrelated` if that is none of the project's, or `unknown`. */
export function holderOf(near: Source, expression: Node): Owner | 'unrelated' | 'unknown' {
  const node = unwrap(expression);
  const source = sourceOf(node, near);
  if (node.type === 'ThisExpression' || node.type === 'Super') return ownerAt(source, node) ?? 'unknown';
  const files = importsOf(source);
  // A cast to a type that is no class says less than its operand.
  for (const each of node === expression ? [node] : [expression, node]) {
    const [first, ...others] = files.resolver.valuesOf(spellerOf(source).expression(each)).map(files.holderOf);
    if (first && first !== 'unknown' && others.every((other) => other === first)) return first;
  }
  return globalName(source, node) === undefined ? 'unknown' : 'unrelated';
}

/** The class that a value is an instance of. */
export function classOfValue(source: Source, expression: Node): Owner | undefined {
  const holder = holderOf(source, expression);
  return typeof holder === 'object' && holder.class && !holder.isStatic ? holder : undefined;
}

class ImportedFiles implements Files {
  readonly resolver = new Resolver(this);
  readonly #start: Source;
  readonly #sources = new Map<string, Source>();
  readonly #modules = new Map<ProjectFile, Exporter>();

  constructor(start: Source) {
    this.#start = start;
  }

  moduleAt(from: string, specifier: string): Exporter | undefined {
    const importer = this.#sources.get(from) ?? this.#start;
    const file = fileOf(importer, specifier, 'project');
    if (!file) return undefined;
    const exports: Exporter['exports'] = () => {
      const node = moduleAt(importer, specifier, 'project');
      if (node) this.#sources.set(file.path, sourceOf(node, importer));
      return node && scopesOf(sourceOf(node, importer))(node);
    };
    if (!this.#modules.has(file))
      this.#modules.set(file, { exports, mayExport: (name) => this.#test(name)(file.text ?? '') });
    return this.#modules.get(file);
  }

  readonly #tests = new Map<string, (text: string) => boolean>();

  #test(name: string): (text: string) => boolean {
    const test = this.#tests.get(name) ?? exportTest(name);
    this.#tests.set(name, test);
    return test;
  }

  globalNamed(): undefined {
    return undefined;
  }

  hostOf(): Term {
    return UNKNOWN;
  }

  readonly holderOf = (value: Resolved): Owner | 'unrelated' | 'unknown' => {
    if (value.is === 'object') return this.#ownerOf(value.shape);
    return value.is === 'unknown' || value.is === 'foreign' ? 'unknown' : 'unrelated';
  };

  #ownerOf(shape: Shape): Owner | 'unrelated' | 'unknown' {
    for (const source of [this.#start, this.#sources.get(shape.file)]) {
      const node = source && spellerOf(source).shapes.nodeOf(shape);
      if (!source || !node) continue;
      if (isClass(node)) return classModel(source, node)[shape.kind === 'statics' ? 'statics' : 'instance'];
      if (node.type !== 'ObjectExpression') break;
      const accessor = node.properties.find((each) => each.type === 'Property' && each.kind !== 'init');
      return (accessor?.type === 'Property' && modelOf(source).objectOwners.get(accessor.value)) || 'unrelated';
    }
    return 'unknown';
  }
}

const importsOf = memo((source: Source) => new ImportedFiles(source));
const scopesOf = memo((source: Source) => memo((module: Module) => scopeOf(spellerOf(source), module)));
