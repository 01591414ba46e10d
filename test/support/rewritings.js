// Other ways to write the same program. Each takes a parsed example and gives its edits: none, if it does not apply.

const edit = ({ range }, text) => ({ range, text });
const before = ({ range: [start] }, text) => ({ range: [start, start], text });
const after = ({ range: [, end] }, text) => ({ range: [end, end], text });
const atStart = ({ range: [start] }, text) => ({ range: [start + 1, start + 1], text });

const isOwn = (node) => node.type === 'MemberExpression' && node.object.type === 'ThisExpression' && !node.computed;
const isAccessor = ({ kind }) => kind === 'get' || kind === 'set';
const nameOf = (key) => (key.type === 'PrivateIdentifier' ? `#${key.name}` : key.name);
const stemOf = (name) => name.replace(/^(#|_+|m_)|_+$/g, '').toLowerCase();

/** The accessors and methods of classes, with a body that does something. */
const routinesOf = ({ nodes }) =>
  nodes.filter(({ type, kind, value }) => type === 'MethodDefinition' && kind !== 'constructor' && value.body?.body[0]);

/** The member or function that gives a node its `this`. */
function homeOf(node) {
  do node = node.parent;
  while (
    node &&
    !/^(Function(Expression|Declaration)|PropertyDefinition|AccessorProperty|StaticBlock)$/.test(node.type)
  );
  return node;
}

function addComments({ nodes }) {
  const blocks = nodes.filter(({ type }) => type === 'BlockStatement' || type === 'ClassBody');
  return blocks.flatMap((block) => [
    atStart(block, ' // First.\n'),
    ...block.body.map((each) => after(each, ' /* Next. */')),
  ]);
}

/** A class without behaviour is a record, so it gets no method. */
function addMembers({ nodes }) {
  const members = ';\n#spare = 0; #spend() { this.#spare += 1; }\n';
  return nodes
    .filter(
      ({ type, body }) =>
        type === 'ClassBody' && body.some(({ kind, value }) => kind && kind !== 'constructor' && value.body),
    )
    .map((body) => after(body.body.at(-1), members));
}

function aliasThis(example) {
  if (/\bself\b/.test(example.text)) return [];
  const uses = example.nodes.filter(({ type }) => type === 'ThisExpression');
  return routinesOf(example).flatMap(({ value }) => {
    const own = uses.filter((use) => homeOf(use) === value && use.range[0] > value.body.range[0]);
    return own.length > 0 ? [atStart(value.body, ' const self = this; '), ...own.map((use) => edit(use, 'self'))] : [];
  });
}

/** The read of an own member that a piece of code makes before it does anything else. */
function firstRead(node) {
  switch (node?.type) {
    case 'MemberExpression':
      return isOwn(node) ? node : firstRead(node.object);
    case 'CallExpression':
      return firstRead(node.callee.object);
    case 'ExpressionStatement':
    case 'ChainExpression':
    case 'TSNonNullExpression':
      return firstRead(node.expression);
    case 'IfStatement':
    case 'ConditionalExpression':
      return firstRead(node.test);
    case 'BinaryExpression':
    case 'LogicalExpression':
      return firstRead(node.left.type === 'Identifier' && node.type === 'BinaryExpression' ? node.right : node.left);
    case 'UnaryExpression':
      return firstRead(node.operator === 'delete' ? node.argument.object : node.argument);
    case 'ReturnStatement':
    case 'SpreadElement':
      return firstRead(node.argument);
    case 'ArrayExpression':
      return firstRead(node.elements[0]);
    case 'AssignmentExpression':
      return firstRead(isOwn(node.left) && node.operator === '=' ? node.right : node.left.object);
    default:
      return undefined;
  }
}

/** No pattern can name a `#private` member, which gets a plain alias. */
function destructure(example) {
  return routinesOf(example).flatMap(({ value }) =>
    value.body.body.flatMap((statement, index) => {
      const read = firstRead(statement);
      if (!read) return [];
      const [key, local] = [nameOf(read.property), `local${index}`];
      const declaration = key.startsWith('#') ? `${local} = this.${key}` : `{ ${key}: ${local} } = this`;
      return [before(statement, `const ${declaration}; `), edit(read, local)];
    }),
  );
}

const movable = (example) =>
  routinesOf(example).filter(
    (routine) =>
      isAccessor(routine) &&
      routine.value.params.every(({ type }) => type === 'Identifier') &&
      !/\barguments\b/.test(example.textOf(routine)),
  );

const handOver = ({ kind }, call) => (kind === 'get' ? `return ${call};` : `${call};`);

/** A subclass cannot reach a static `#private` method through `this`, so static accessors stay. */
function moveToHelper(example) {
  return movable(example).flatMap((routine, index) => {
    if (routine.static) return [];
    const { params, body, returnType } = routine.value;
    const call = `this.#part${index}(${params.map(({ name }) => name)})`;
    const head = `#part${index}(${params.map(example.textOf)})${returnType ? example.textOf(returnType) : ''}`;
    return before(body, `{ ${handOver(routine, call)} }\n${head} `);
  });
}

function moveToArrow(example) {
  return movable(example).flatMap((routine) => [
    before(routine.value.body, '{ const part = () => '),
    after(routine.value.body, `; ${handOver(routine, 'part()')} }`),
  ]);
}

/** `if (a) { b; } return c;` becomes `if (!a) return c; b; return c;`, and the same without a last `return`. */
function returnEarly(example) {
  const { textOf } = example;
  return routinesOf(example).flatMap(({ value }) => {
    const statements = value.body.body;
    const exit = statements.at(-1).type === 'ReturnStatement' ? statements.at(-1) : undefined;
    const fork = statements.at(exit ? -2 : -1);
    if (fork?.type !== 'IfStatement' || fork.alternate) return [];
    const { test, consequent } = fork;
    const inner = consequent.type === 'BlockStatement' ? consequent.body : [consequent];
    // A declaration keeps its block, so that it hides nothing from the last `return`.
    const rest = inner.some(({ type }) => type.endsWith('Declaration')) ? [consequent] : inner;
    return edit(
      fork,
      `if (${negate(test, textOf)}) { ${exit ? textOf(exit) : 'return;'} }\n${rest.map(textOf).join('\n')}\n`,
    );
  });
}

function negate(test, textOf) {
  const opposite = { '===': '!==', '!==': '===', '==': '!=', '!=': '==' }[test.operator];
  if (opposite) return `(${textOf(test.left)}) ${opposite} (${textOf(test.right)})`;
  return test.operator === '!' ? textOf(test.argument) : `!(${textOf(test)})`;
}

/**
 * The private fields whose role shows in the code: it both assigns and reads them, and only through `this`.
 * A field that is named after another member, or in a string, is left: its name is evidence of what it belongs to.
 */
function plainFields({ nodes, text }) {
  const keys = nodes
    .filter(({ parent }) => parent && !parent.computed)
    .filter((node) => [node.parent.key, node.parent.property].includes(node));
  const names = new Set(keys.map(nameOf).filter(Boolean));
  return [...names].flatMap((name) => {
    const own = keys.filter((key) => nameOf(key) === name);
    const holders = own.map(({ parent }) => parent);
    const uses = holders.filter(isOwn);
    const declarations = holders.filter(({ type }) => type === 'PropertyDefinition');
    const assignments = uses
      .map(({ parent }) => parent)
      .filter((parent) => parent.type === 'AssignmentExpression' && uses.includes(parent.left));
    const isPrivate = /^[#_]/.test(name) || declarations.some(({ accessibility }) => accessibility === 'private');
    const isPlain =
      uses.length + declarations.length === own.length && !declarations.some(({ decorators }) => decorators?.[0]);
    const isRead = uses.some((use) => use.parent.left !== use || use.parent.operator !== '=');
    const hasNamesake = [...names].some((other) => other !== name && stemOf(other) === stemOf(name));
    const isQuoted = new RegExp(`['"\`][#_]*${stemOf(name).replaceAll('$', '\\$')}['"\`]`, 'i').test(text);
    if (!isPrivate || !isPlain || !isRead || assignments.length === 0 || hasNamesake || isQuoted) return [];
    return { name, keys: own, isFlag: assignments.every(({ right }) => typeof right.value === 'boolean') };
  });
}

const rename = (flags) => (example) =>
  plainFields(example)
    .filter(({ isFlag }) => isFlag === flags)
    .flatMap(({ name, keys }, index) => {
      const word = ['alpha', 'bravo', 'delta', 'gamma', 'kappa', 'omega'][index];
      return word ? keys.map((key) => edit(key, /^[#_]*/.exec(name)[0] + word)) : [];
    });

export const REWRITINGS = {
  'with comments': addComments,
  'with unrelated members': addMembers,
  'with an alias of this': aliasThis,
  'with destructuring': destructure,
  'with a helper': moveToHelper,
  'with an arrow function': moveToArrow,
  'with an early return': returnEarly,
  'with a renamed flag': rename(true),
  'with a renamed field': rename(false),
};

/** Takes ESLint's `SourceCode`, and gives the text that each rewriting makes of it, where one applies. */
export function rewritingsOf({ ast, text, visitorKeys }) {
  const nodes = [ast];
  for (const node of nodes) nodes.push(...visitorKeys[node.type].flatMap((key) => node[key] ?? []).filter(Boolean));
  const example = { nodes: [...new Set(nodes)], text, textOf: ({ range }) => text.slice(...range) };
  return (name) => {
    const edits = REWRITINGS[name](example).sort((a, b) => a.range[0] - b.range[0]);
    let [result, end] = ['', 0];
    for (const { range, text: replacement } of edits) {
      // An edit inside text that another has replaced.
      if (range[0] < end) continue;
      result += text.slice(end, range[0]) + replacement;
      end = range[1];
    }
    return edits.length > 0 ? result + text.slice(end) : undefined;
  };
}
