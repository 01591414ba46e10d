// Checks of command-line values. A bad one ends the command with status 2.
import path from 'node:path';
import { parseArgs } from 'node:util';

export function stop(message) {
  console.error(message);
  process.exit(2);
}

export function readArguments(config) {
  try {
    return parseArgs(config);
  } catch (error) {
    return stop(error.message);
  }
}

/** npm runs scripts in the package's root, and records where the user was. */
export const userPath = (name) => path.resolve(process.env.INIT_CWD ?? '.', name);

export function oneOf(label, value, allowed) {
  if (!allowed.includes(value)) stop(`${label} must be one of: ${allowed.join(', ')}. Got "${value}".`);
  return value;
}

export function wholeNumber(label, value, least = 1) {
  if (!/^\d+$/.test(value) || value < least) stop(`${label} must be a whole number from ${least}. Got "${value}".`);
  return Number(value);
}
