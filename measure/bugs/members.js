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

/** The name that a class element, an object's property or a `defineProperty` call declares. */
function nameOf(node) {
  const isDescriptor = node.type === 'CallExpression' && node.callee.property?.name === 'defineProperty';
  const key = isDescriptor ? node.arguments[1] : node.key;
  if (key?.type === 'PrivateIdentifier') return `#${key.name}`;
  return key?.name ?? key?.value ?? key?.property?.name;
}

/** Gives a test for the lines of the member that a row names at its line, and of the other half of its pair. */
export function linesOf(code, { package: name, file, line, member }) {
  const own = member.split('.').at(-1);
  const node = nodesAt(code, line).findLast((each) => nameOf(each) === own);
  if (!node) throw new Error(`${name} ${file}:${line} is not in a member named ${own}.`);
  const siblings = node.key ? (node.parent.properties ?? node.parent.body) : [node];
  const halves = siblings.filter((each) => nameOf(each) === own && each.static === node.static);
  return (reported) => halves.some((half) => holds(half, reported));
}
