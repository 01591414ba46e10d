// One temporary folder holds the projects of all test workers, so that none is left behind when a worker is ended.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export default function setup() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'property-design-'));
  process.env.PROPERTY_DESIGN_TEST_FOLDER = folder;
  return () => fs.rmSync(folder, { recursive: true, force: true });
}
