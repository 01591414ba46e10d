// Which declarations the uses in a program may reach. The proofs of both kinds of edit ask this.
import type ts from 'typescript';
import { append, memo } from '../../memo.js';
import { ancestry, isBuiltin } from '../../types/checked.js';
import type { Compiler } from '../../types/compiler.js';
import { withoutCasts } from './file-index.js';
import type { Findings } from './findings.js';
import { allOf, programIndexOf, type Sites } from './program-index.js';

/** The object types that a pattern takes apart, or that an expression may have with its casts and without. */
export function typesOf(compiler: Compiler, object: ts.BindingPattern | ts.Expression): ts.Type[] {
  return typesIn(compiler)(object);
}

const typesIn = memo(({ ts, checker }: Compiler) =>
  memo((object: ts.BindingPattern | ts.Expression): ts.Type[] => {
    const isPattern = ts.isObjectBindingPattern(object) || ts.isArrayBindingPattern(object);
    const written = isPattern ? [object] : [...new Set([object, withoutCasts(ts, object)])];
    return written.flatMap((node) => constituentsOf(checker, checker.getTypeAtLocation(node)));
  }),
);

export function constituentsOf(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  const apparent = checker.getApparentType(type.getNonNullableType()).getNonNullableType();
  return apparent.isUnion() ? apparent.types : [apparent];
}

/** Every declaration that a property of these types goes back to, also those that it overrides. */
export function declarationsBehind(compiler: Compiler, types: readonly ts.Type[], name: string): Set<ts.Node> {
  const lineage = types.flatMap((type) => [type, ...ancestry(compiler, type)]);
  return new Set(lineage.flatMap((type) => type.getProperty(name)?.declarations ?? []));
}

/** Every declaration behind every property of these types. */
export function allDeclarationsOf(types: Iterable<ts.Type>): Set<ts.Node> {
  return new Set(
    [...new Set(types)].flatMap((type) => type.getProperties().flatMap(({ declarations }) => declarations ?? [])),
  );
}

/** Every declaration behind every property of the objects that are used whole, in one way. */
export function reachedWhole(compiler: Compiler, kind: 'blindTargets' | 'copied'): Findings {
  const index = programIndexOf(compiler);
  return index.ask(
    `whole ${kind}`,
    () => index.unnamed(kind),
    (objects) => allDeclarationsOf(objects.flatMap((object) => typesOf(compiler, object))),
  );
}

/** What classes construct. */
export function instancesOf(types: readonly ts.Type[]): ts.Type[] {
  return types.flatMap((type) => type.getConstructSignatures().map((each) => each.getReturnType()));
}

/** The declarations that `object[key]` may reach. A key that is not narrowed down may be any of them. */
export function reachedDynamically(compiler: Compiler, kind: 'dynamicReads' | 'dynamicWrites'): Findings {
  const index = programIndexOf(compiler);
  return index.ask(
    `keyed ${kind}`,
    () => index.unnamed(kind),
    (accesses) => resolveKeys(compiler, accesses),
  );
}

function resolveKeys(compiler: Compiler, accesses: readonly ts.ElementAccessExpression[]): Set<ts.Node> {
  const { ts, checker } = compiler;
  const whole = new Set<ts.Type>();
  const reached = new Set<ts.Node>();
  for (const { expression, argumentExpression } of accesses) {
    const key = checker.getTypeAtLocation(argumentExpression);
    const bound = checker.getBaseConstraintOfType(key) ?? key;
    const keys = (bound.isUnion() ? bound.types : [bound]).filter(
      ({ flags }) => !(flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.ESSymbolLike)),
    );
    const types = keys.length > 0 ? typesOf(compiler, expression) : [];
    for (const each of keys) {
      if (each.isStringLiteral()) for (const node of declarationsBehind(compiler, types, each.value)) reached.add(node);
      else for (const type of types) whole.add(type);
    }
  }
  return new Set([...reached, ...allDeclarationsOf(whole)]);
}

/** The declarations that a function may reach because it is given their name, as in `update(camera, 'zoom')`. */
export function reachedByString(compiler: Compiler, name: string): Findings {
  const { ts } = compiler;
  const index = programIndexOf(compiler);
  const objectsBeside = (string: ts.Node): ts.Expression[] => {
    const call = string.parent;
    if (!ts.isCallExpression(call)) return [];
    const receiver = ts.isPropertyAccessExpression(call.expression) ? [call.expression.expression] : [];
    return [...receiver, ...call.arguments.filter((argument) => argument !== string)];
  };
  return index.ask(
    `strings ${name}`,
    () => index.named('strings', name),
    (strings) => propertiesNamed(compiler, strings.flatMap(objectsBeside), name),
  );
}

/** The declarations behind one property of some objects. */
export function propertiesNamed(
  compiler: Compiler,
  objects: readonly (ts.BindingPattern | ts.Expression)[],
  name: string,
): Set<ts.Node> {
  return declarationsBehind(
    compiler,
    objects.flatMap((object) => typesOf(compiler, object)),
    name,
  );
}

/**
 * Whether type-level code may pick a declaration up without naming it: through `keyof`, a mapped or conditional type,
 * or a generic function over an object's keys. The standard library's utility types keep `readonly` as it is.
 */
export function isReflected(compiler: Compiler, declaration: ts.Node, withUtilityTypes: boolean): boolean {
  return programIndexOf(compiler)
    .remember(`reflections ${withUtilityTypes}`, () => reflectionsIn(compiler, withUtilityTypes))
    .some((findings) => findings.has(declaration));
}

function reflectionsIn(compiler: Compiler, withUtilityTypes: boolean): Findings[] {
  const { ts, checker } = compiler;
  const index = programIndexOf(compiler);
  const computes = ({ typeName }: ts.TypeReferenceNode): boolean => {
    const found = checker.getSymbolAtLocation(typeName);
    const symbol = found && found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
    const alias = symbol?.declarations?.find(ts.isTypeAliasDeclaration);
    if (!symbol || !alias || (isBuiltin(compiler, symbol) && (!withUtilityTypes || symbol.name === 'Record')))
      return false;
    return !ts.isFunctionTypeNode(alias.type) && !ts.isTypeLiteralNode(alias.type) && !ts.isArrayTypeNode(alias.type);
  };
  const ask = <Site extends ts.Node>(
    question: string,
    sitesOf: () => Sites<Site>,
    operandsOf: (site: Site) => readonly ts.Node[],
  ): Findings =>
    index.ask(`reflected ${withUtilityTypes} ${question}`, sitesOf, (sites) => {
      const types = sites
        .flatMap(operandsOf)
        .flatMap((node) => constituentsOf(checker, checker.getTypeAtLocation(node)));
      return allDeclarationsOf(withUtilityTypes ? [...types, ...instancesOf(types)] : types);
    });
  // A call that spells its key out is found by that string.
  const passed = ({ arguments: args }: ts.CallExpression | ts.NewExpression): readonly ts.Node[] =>
    !args || args.some(ts.isStringLiteralLike) ? [] : args;
  const functions = new Set(allOf(index.unnamed('keyedFunctions')).map(({ text }) => text));
  return [
    ask(
      'keyof',
      () => index.unnamed('keyOperands'),
      (operand) => [operand],
    ),
    ask(
      'types',
      () => index.unnamed('genericTypes'),
      (type) => (computes(type) ? (type.typeArguments ?? []) : []),
    ),
    ...Array.from(functions, (name) => ask(`${name}()`, () => index.named('calls', name), passed)),
  ];
}

/** Whether an interface inherits a property from two bases, which must agree on `readonly`. */
export function isInheritedTwice(compiler: Compiler, declaration: ts.Node): boolean {
  const { ts, checker } = compiler;
  const index = programIndexOf(compiler);
  const basesOf = (heir: ts.Node): ts.Type[] => {
    const type = ts.isInterfaceDeclaration(heir) ? checker.getTypeAtLocation(heir) : undefined;
    const bases = type?.isClassOrInterface() ? checker.getBaseTypes(type) : [];
    return bases.length > 1 ? bases : [];
  };
  // The answer that is kept holds all that is inherited, so that it is dropped when a base gains a member.
  const inherited = index.ask(
    'inherited from several',
    () => index.unnamed('heirs'),
    (heirs) =>
      heirs.flatMap((heir) => {
        const bases = basesOf(heir);
        return [...allDeclarationsOf(bases), ...twinsIn(bases).map((twin) => `twin ${index.idOf(twin)}`)];
      }),
  );
  return inherited.has(`twin ${index.idOf(declaration)}`);
}

function twinsIn(bases: readonly ts.Type[]): ts.Node[] {
  const byName = new Map<string, ts.Symbol[]>();
  for (const symbol of bases.flatMap((base) => base.getProperties())) append(byName, symbol.name, symbol);
  return [...byName.values()]
    .filter((symbols) => new Set(symbols).size > 1)
    .flatMap((symbols) => symbols.flatMap(({ declarations }) => declarations ?? []));
}
