// Finds the notifications in a setter by the table of notifiers, without the plugin's analysis.
import { calleeName, chainOf, descendants, enclosing, isClass, isThis, nameOf, ownName } from './syntax.js';

const BY_NAME =
  /^(([oO]n|[rR]aise|[nN]otify|[fF]ire)PropertyChang(e|ed|ing)|requestUpdate|notifyPath|notifyChange|raiseChanged|setProperty|setField|setPropertyValue|_set)$/;
const OWNER_FIRST = /^(notify|notifyPropertyChange|raiseEvent)$/;
const NAME_KEYS = { emit: 'name', triggerStateChange: 'name', notify: 'propertyName' };
const EMITTERS = /^(emit|trigger|fire)$/;
const EVENT_NAME = /^(?:change|set):(.+)$|^(.+)-changed$/;

function stringOf(node) {
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0) return node.quasis[0].value.cooked;
  return typeof node?.value === 'string' ? node.value : undefined;
}

/** The expressions that name a property in a call. */
function nameArguments(file, call) {
  const [first, second] = call.arguments;
  const callee = calleeName(call) ?? '';
  if (OWNER_FIRST.test(callee) && isThis(first)) return [second];
  // `this.changed.emit(…)` is the object's own signal. Any other receiver is another object.
  const isOwn = ownName(call.callee) !== undefined;
  if (!isOwn && !(EMITTERS.test(callee) && ownName(call.callee.object))) return [];
  if (first?.type === 'ObjectExpression' && Object.hasOwn(NAME_KEYS, callee)) {
    return first.properties.filter((each) => nameOf(each) === NAME_KEYS[callee]).map(({ value }) => value);
  }
  if (EMITTERS.test(callee)) return EVENT_NAME.test(stringOf(first) ?? '') ? [first] : [];
  if (callee === 'notify') return /^[\w-]+$/.test(stringOf(first) ?? '') ? [first] : [];
  if (callee === 'notifyChange') return call.arguments;
  if (BY_NAME.test(callee)) return [calleeName(first) === 'PropertyChangedEventArgs' ? first.arguments[0] : first];
  return forwardedArguments(file, call);
}

const forwarded = new WeakMap();

/** A method that passes its parameter on to a notifier is a notifier. */
function forwardedArguments(file, call) {
  if (!call.arguments.some((argument) => stringOf(argument) || argument.type === 'Identifier')) return [];
  const callee = calleeName(call);
  const method = chainOf(file, enclosing(call, isClass))
    .map(({ body }) => body.body.find((each) => each.kind === 'method' && each.value.body && nameOf(each) === callee))
    .find(Boolean)?.value;
  if (!method) return [];
  if (!forwarded.has(method)) {
    // The empty answer ends a cycle of calls.
    forwarded.set(method, []);
    const names = namesIn(file, method).map(({ name }) => name);
    forwarded.set(
      method,
      method.params.map(({ name }) => name !== undefined && names.includes(name)),
    );
  }
  return call.arguments.filter((_, index) => forwarded.get(method)[index]);
}

function namesIn(file, fn) {
  const hasOwnThis = (node) => isClass(node) || /^Function/.test(node.type);
  return descendants(file.code, fn.body, hasOwnThis)
    .filter(({ type }) => type === 'CallExpression')
    .flatMap((call) => nameArguments(file, call))
    .filter(Boolean);
}

/** Each notification of a setter. One whose name is written out has that `name`, and the `range` of its letters. */
export function notificationsOf(file, setter) {
  return namesIn(file, setter.value).map((node) => {
    const text = stringOf(node);
    if (!text) return { node };
    const event = EVENT_NAME.exec(text);
    const name = event ? (event[1] ?? event[2]) : text.split('.')[0];
    const start = node.range[0] + 1 + (event?.[1] ? text.indexOf(':') + 1 : 0);
    return { node, name, range: [start, start + name.length] };
  });
}
