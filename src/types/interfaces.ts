// What the interfaces that a class implements ask of its members.
import { MAX_BASES } from '../knowledge/limits.js';
import { isClass, lastName, literalKey, type Node } from '../model/ast.js';
import type { Member } from '../model/members.js';
import { typeOriginOf } from '../model/origins.js';
import { sourceOf, variableOf, type Source } from '../model/source.js';
import { isDependency } from '../project/resolve.js';
import { typeOfAnnotation } from './annotations.js';
import { describeType } from './checked.js';
import { compilerNode, compilerOf } from './compiler.js';
import { UNKNOWN_TYPE, type TypeInfo } from './info.js';

/** One declaration of a member in an interface. */
export interface Requirement {
  /** A dependency or the platform declares it, so the project cannot change it. */
  readonly isForeign: boolean;
  readonly isWritable: boolean;
  readonly type: TypeInfo;
}

/** `undefined` stands for a type that is not known. */
type Found = (Requirement | undefined)[];

/** Whether an interface that the class implements has the member; `undefined` if one of them is not known. */
export function isRequiredByInterface(member: Member): boolean | undefined {
  const found = requirementsOf(member);
  return found.some(Boolean) || (found.length > 0 ? undefined : false);
}

export function foreignRequirementsOf(member: Member): Requirement[] {
  return requirementsOf(member).flatMap((each) => (each?.isForeign ? each : []));
}

function requirementsOf({ owner, name }: Member): Found {
  const { source } = owner;
  return (owner.isStatic ? [] : (owner.class?.node.implements ?? [])).flatMap((clause) => {
    const found = written(source, clause, name);
    return (found.includes(undefined) && checked(source, clause, name)) || found;
  });
}

function checked(source: Source, clause: Node, name: string): Found | undefined {
  const compiler = compilerOf(source);
  const target = compiler && compilerNode(source, clause);
  const type = target && compiler.checker.getTypeAtLocation(target);
  if (!type || type.flags & compiler.ts.TypeFlags.Any) return undefined;
  const property = type.getProperty(name);
  if (!property) return [];
  const { ts, checker, program } = compiler;
  const declarations = property.declarations ?? [];
  const files = declarations.map((each) => each.getSourceFile());
  return [
    {
      isForeign: files.some((file) => isDependency(file.fileName) || program.isSourceFileDefaultLibrary(file)),
      isWritable: declarations.some(
        (each) => !ts.isGetAccessor(each) && !(ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Readonly),
      ),
      type: describeType(compiler, checker.getTypeOfSymbolAtLocation(property, target)),
    },
  ];
}

function written(source: Source, clause: Node, name: string): Found {
  const seen = new Set<Node>();

  function read(node: Node | undefined): Found {
    if (!node || seen.size > MAX_BASES) return [undefined];
    if (seen.has(node)) return [];
    if (isClass(node)) {
      seen.add(node);
      const base = node.superClass ? reference(node.superClass, []) : [];
      return [...node.body.body.flatMap(declaration), ...base];
    }
    switch (node.type) {
      case 'TSClassImplements':
      case 'TSInterfaceHeritage':
        return reference(node.expression, node.typeArguments?.params ?? []);
      case 'TSTypeReference':
        return reference(node.typeName, node.typeArguments?.params ?? []);
      case 'TSInterfaceDeclaration':
        seen.add(node);
        return [...node.body.body.flatMap(declaration), ...(node.extends ?? []).flatMap(read)];
      case 'TSTypeAliasDeclaration':
        seen.add(node);
        return read(node.typeAnnotation);
      case 'TSTypeLiteral':
        return node.members.flatMap(declaration);
      case 'TSIntersectionType':
        return node.types.flatMap(read);
      default:
        // Babel's parser has its own name for a clause. Flow's has no expression.
        return 'expression' in node && node.type.startsWith('TS')
          ? reference(node.expression as Node, [])
          : [undefined];
    }
  }

  function reference(id: Node, [subject, keys]: readonly Node[]): Found {
    if (id.type !== 'Identifier' || variableOf(source, id))
      return typeOriginOf(source, id, 'dependencies').variable?.defs.flatMap(({ node }) => read(node)) ?? [undefined];
    const utility = lastName(id);
    if (utility === 'Partial' || utility === 'Required') return read(subject);
    if (utility === 'Readonly') return read(subject).map((each) => each && { ...each, isWritable: false });
    const listed = (keys?.type === 'TSUnionType' ? keys.types : [keys]).map((each) =>
      each?.type === 'TSLiteralType' ? literalKey(each.literal, true) : undefined,
    );
    if ((utility !== 'Pick' && utility !== 'Omit') || listed.includes(undefined)) return [undefined];
    return listed.includes(name) === (utility === 'Pick') ? read(subject) : [];
  }

  function declaration(node: Node): Found {
    if (
      !('key' in node && 'computed' in node) ||
      literalKey(node.key, node.computed) !== name ||
      ('static' in node && node.static)
    )
      return [];
    const home = sourceOf(node, source);
    const signature = 'value' in node && node.value && 'params' in node.value ? node.value : node;
    const annotation =
      'returnType' in signature ? signature.returnType : 'typeAnnotation' in node ? node.typeAnnotation : undefined;
    return [
      {
        isForeign: home !== source && isDependency(home.filename),
        isWritable: 'kind' in node ? node.kind === 'set' : !('readonly' in node && node.readonly),
        type:
          annotation?.type === 'TSTypeAnnotation' ? typeOfAnnotation(home, annotation.typeAnnotation) : UNKNOWN_TYPE,
      },
    ];
  }

  return read(clause);
}
