import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { sharedInstall } from './installs.js';
import { run } from './run.js';

/** A user's project. It lies in a folder of its own inside an install, and finds its packages there. */
export class Project {
  /** Options for each Node process that the project runs. */
  nodeOptions = [];

  static async create(installName, files, node) {
    return new Project(await sharedInstall(installName), files, node);
  }

  constructor(install, files, node = process.execPath) {
    this.modules = path.join(install, 'node_modules');
    this.folder = mkdtempSync(path.join(install, 'project-'));
    this.executable = node;
    // With a manifest of its own, the project is a workspace apart from the others in the install.
    const manifest = { 'package.json': JSON.stringify({ name: 'project', private: true, type: 'module' }) };
    for (const [file, text] of Object.entries({ ...manifest, ...files })) this.write(file, text);
  }

  path(file) {
    return path.resolve(this.folder, file);
  }

  read(file) {
    return readFileSync(this.path(file), 'utf8');
  }

  write(file, text) {
    mkdirSync(path.dirname(this.path(file)), { recursive: true });
    writeFileSync(this.path(file), text);
  }

  node(...args) {
    return run(this.executable, [...this.nodeOptions, ...args], this.folder);
  }

  /** Runs an installed command. */
  tool(command, ...args) {
    return this.node(path.join(this.modules, '.bin', command), ...args);
  }

  eslint(...args) {
    return this.tool('eslint', ...args);
  }

  /**
   * Runs ESLint, which must neither crash nor warn. Gives the exit code, the JSON results, the files that were linted,
   * and each report as `file:line rule`.
   */
  async lint(...args) {
    const { code, stdout, stderr } = await this.eslint('--format', 'json', ...args);
    if (code > 1 || stderr) throw new Error(`ESLint exited with ${code}\n${stdout}${stderr}`);
    const results = JSON.parse(stdout).map((each) => ({ ...each, file: path.relative(this.folder, each.filePath) }));
    const reports = results.flatMap(({ file, messages }) =>
      messages.map(({ line, ruleId, message }) => `${file}:${line} ${shortName(ruleId) ?? message}`),
    );
    return { code, results, files: results.map(({ file }) => file).sort(), reports: reports.sort() };
  }
}

export function shortName(ruleId) {
  return ruleId?.replace('property-design/', '');
}
