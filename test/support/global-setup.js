import { execSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export default function setup() {
  execSync('npm run --silent bundle', { cwd: new URL('../..', import.meta.url), stdio: 'inherit' });
  // One folder holds the projects of all workers, so that none is left behind when a worker is ended.
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'property-design-'));
  process.env.PROPERTY_DESIGN_TEST_FOLDER = folder;
  return () => fs.rmSync(folder, { recursive: true, force: true });
}
