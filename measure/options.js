// Checks of command-line values. A bad one ends the command with status 2.

function stop(message) {
  console.error(message);
  process.exit(2);
}

export function oneOf(label, value, allowed) {
  if (!allowed.includes(value)) stop(`${label} must be one of: ${allowed.join(', ')}. Got "${value}".`);
  return value;
}

export function wholeNumber(label, value) {
  if (!/^[1-9]\d*$/.test(value)) stop(`${label} must be a whole number above 0. Got "${value}".`);
  return Number(value);
}

/** The items of the package that `--package` names, or all of them. */
export function inPackage(items, name, nameOf = (item) => item.package) {
  if (name === undefined) return items;
  oneOf('--package', name, [...new Set(items.map(nameOf))]);
  return items.filter((item) => nameOf(item) === name);
}
