import { dirname, isAbsolute, join } from 'node:path';
import { readText } from './disk.js';

/** The major version of a package, as installed for a file. */
export function installedMajorOf(name: string, filename: string): number | undefined {
  if (!isAbsolute(filename)) return undefined;
  for (let child = filename, folder = dirname(child); folder !== child; child = folder, folder = dirname(folder)) {
    const major = majorIn(join(folder, 'node_modules', name, 'package.json'));
    if (major !== undefined) return major;
  }
  return undefined;
}

function majorIn(manifest: string): number | undefined {
  try {
    const { version } = JSON.parse(readText(manifest) ?? '') as { version?: unknown };
    const major = typeof version === 'string' ? /^\d+/.exec(version)?.[0] : undefined;
    return major === undefined ? undefined : Number(major);
  } catch {
    return undefined;
  }
}
