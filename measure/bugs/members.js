// The lines of a listed member. This shares no code with the plugin, so that it can judge the plugin.

const holds = ({ loc }, line) => loc.start.line <= line && line <= loc.end.line;

/** The nodes that span a line, from the outside in. */
function nodesAt({ ast, visitorKeys }, line) {
  const nodes = [ast];
  for (const node of nodes) {
    const children = (visitorKeys[node.type] ?? []).flatMap((key) => node[key] ?? []);
    nodes.push(...children.filter((child) => child && holds(child, line)));
  }
  return nodes;
}

/** The node that names a member, in the forms that authors write and those that compilers leave. */
function keyOf(node) {
  switch (node.type) {
    case 'CallExpression':
      return node.callee.property?.name === 'defineProperty' ? node.arguments[1] : undefined;
    // As in `{ key: 'size', get() {…} }`.
    case 'ObjectExpression':
      return node.properties.find(({ key }) => key?.name === 'key')?.value;
    // As in `this.size = …` and `accessors.size.set = …`.
    case 'AssignmentExpression':
      return /^[gs]et$/.test(node.left.property?.name) ? node.left.object.property : node.left.property;
    default:
      return node.key;
  }
}

function nameOf(node) {
  const key = keyOf(node);
  return key?.type === 'PrivateIdentifier' ? `#${key.name}` : (key?.name ?? key?.value);
}

/** Gives a test for the lines of the member that a row names at its line, and of the other half of its pair. */
export function linesOf(code, { package: name, file, line, member }) {
  const own = member.split('.').at(-1);
  const node = nodesAt(code, line).find((each) => nameOf(each) === own);
  if (!node) throw new Error(`${name} ${file}:${line} is not in a member named ${own}.`);
  const siblings = node.key ? (node.parent.properties ?? node.parent.body) : [node];
  const halves = siblings.filter((each) => nameOf(each) === own && each.static === node.static);
  return (reported) => halves.some((half) => holds(half, reported));
}
