// The native packages that read other files. They load at first need, because importing them is slow and may fail.
import { createRequire } from 'node:module';
import type * as Parser from 'oxc-parser';
import type * as Resolver from 'oxc-resolver';

interface Packages {
  'oxc-parser': typeof Parser;
  'oxc-resolver': typeof Resolver;
}

const loaded: Partial<Packages> = {};
let hasFailed = false;

/** A package, or `undefined` once any of them has failed to load. */
export function load<Name extends keyof Packages>(name: Name): Packages[Name] | undefined {
  if (hasFailed) return undefined;
  try {
    return (loaded[name] ??= createRequire(import.meta.url)(name) as Packages[Name]);
  } catch (error) {
    hasFailed = true;
    const [reason] = String(error instanceof Error ? error.message : error).split('\n');
    process.emitWarning(
      `eslint-plugin-property-design cannot load ${name}, so its rules see each file by itself. ` +
        `Install it again, or set settings['property-design'].followImports to false. The cause: ${reason}`,
    );
    return undefined;
  }
}
