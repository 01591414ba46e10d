import path from 'node:path';
import type { TSESLint } from '@typescript-eslint/utils';
import { append } from './memo.js';
import { isLargeAndMinified } from './minified.js';
import { modelOf, type FileModel } from './model/file.js';
import { createSource, type Source } from './model/source.js';
import { stopAtDeepCode } from './overflow.js';
import { DOCS_HOME } from './package.js';
import { givesWay, type Cause, type Design, type Finding, type Rivals } from './precedence.js';
import { beginLint, Links, type Importer } from './project/files.js';
import { NAMESPACE, readSettings } from './settings.js';
import { tidyReport } from './tidy-report.js';

export type Preset = 'correctness' | 'recommended' | 'strict';

export interface Docs {
  readonly description: string;
  /** The first config that holds the rule. */
  readonly preset: Preset;
  /** The options that configs set. */
  readonly presetOptions?: Partial<Record<Preset, object>>;
}

export type Rule<MessageId extends string = string> = TSESLint.RuleModule<MessageId, readonly unknown[], Docs>;

/** A file as rules see it. */
export interface LintedFile extends FileModel {
  readonly source: Source;
  /** Whether a rule that is on for this file opposes a design, so that no advice should lead to it. */
  readonly isOpposed: (design: Design) => boolean;
}

type Report<MessageId extends string = string> = TSESLint.ReportDescriptor<MessageId> & Finding;

/** A report is only a finding until the table of precedence has been asked. */
interface FindingContext<MessageId extends string> extends Pick<Context, 'languageOptions'> {
  readonly report: (finding: Report<MessageId>) => void;
}

interface Definition<MessageId extends string, Options> {
  readonly name: string;
  /** The rule also judges files that only use classes, and declare none. */
  readonly readsUses?: boolean;
  readonly meta: Omit<Rule<MessageId>['meta'], 'defaultOptions' | 'docs'> & { docs: Docs; defaultOptions?: [Options] };
  readonly create: (context: FindingContext<MessageId>, options: Options) => (file: LintedFile) => void;
  readonly opposes?: (design: Design, options: Options) => boolean;
}

/** Makes a rule that asks its questions of the file's shared model, once, instead of listening to nodes. */
export function createRule<MessageId extends string, Options extends object = object>(
  definition: Definition<MessageId, Options>,
): Rule<MessageId> {
  const { name, meta } = definition;
  return {
    meta: { ...meta, docs: { ...meta.docs, url: new URL(`rules/${name}.md`, DOCS_HOME).href } },
    create(context) {
      const run = runFor(context);
      if (!run || (run.isEmpty && !definition.readsUses)) return {};
      const { file } = run;
      const options = { ...meta.defaultOptions?.[0], ...(context.options[0] as object | undefined) } as Options;
      const rule: ConfiguredRule = {
        findings: findOnce(file, (report) =>
          definition.create({ languageOptions: context.languageOptions, report }, options)(file),
        ),
        opposes: (design) => definition.opposes?.(design, options) ?? false,
      };
      run.rules.set(name, rule);
      const rivalsOf: Rivals = (other, subject) => run.rules.get(other)?.findings().bySubject.get(subject) ?? [];
      return {
        Program() {
          run.hasStarted = true;
          for (const finding of rule.findings().all as Report<MessageId>[]) {
            if (!givesWay(name, finding, rivalsOf)) context.report(tidyReport(finding, meta.messages));
          }
        },
      };
    },
  };
}

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

interface Findings {
  readonly all: Report[];
  readonly bySubject: Map<object, { messageId: string; cause: Cause }[]>;
}

/** A rule that is on for a file. */
interface ConfiguredRule {
  readonly findings: () => Findings;
  readonly opposes: (design: Design) => boolean;
}

/** A rule runs when its findings are first asked for, by ESLint or on behalf of a rule that may give way to it. */
function findOnce({ source }: LintedFile, find: (report: (finding: Report) => void) => void): () => Findings {
  let findings: Findings | undefined;
  return () => {
    if (findings) return findings;
    const { all, bySubject }: Findings = { all: [], bySubject: new Map() };
    stopAtDeepCode(source, () => find((finding) => all.push(finding)));
    for (const { messageId, causes = [] } of all)
      for (const cause of causes) append(bySubject, cause.subject, { messageId, cause });
    return (findings = { all, bySubject });
  };
}

/** What the rules share while one file is linted. */
interface Run {
  readonly settings: unknown;
  readonly rules: Map<string, ConfiguredRule>;
  readonly file: LintedFile;
  /** The file declares nothing to judge. */
  readonly isEmpty: boolean;
  hasStarted: boolean;
}

const runs = new WeakMap<object, Run>();

const NOT_A_SCRIPT = /\.(json[c5]?|ya?ml|toml|mdx?|html?|css)$/i;

function runFor(context: Context): Run | undefined {
  const { sourceCode: code, filename } = context;
  const settings = readSettings(context.settings);
  const known = runs.get(code.ast);
  // A tool may lint one parsed file again, with other rules or settings.
  if (known && !known.hasStarted && known.settings === settings) return known;
  if (!code.scopeManager || isLargeAndMinified(code)) return undefined;

  const { parserServices } = code;
  const services = settings.typeAware && parserServices?.program ? (parserServices as Source['services']) : undefined;
  if (settings.typeAware && !services && !NOT_A_SCRIPT.test(filename)) {
    throw new Error(
      `settings['${NAMESPACE}'].typeAware needs type information, and there is none for ${filename}. ` +
        "Set languageOptions.parserOptions.projectService to true with typescript-eslint's parser, or turn typeAware off for this file.",
    );
  }
  const importer = settings.followImports ? importerOf(context) : undefined;
  if (importer) beginLint(importer.path, code.text);
  const source = createSource({ code, offset: 0, filename, settings, services, file: importer });
  const model = modelOf(source);
  const rules = new Map<string, ConfiguredRule>();
  const size = model.classes.size + model.getters.length + model.setters.length + model.signatures.length;
  const isOpposed = (design: Design): boolean => [...rules.values()].some(({ opposes }) => opposes(design));
  const file = { ...model, source, isOpposed };
  const run = { settings, rules, file, isEmpty: size === 0 && !services, hasStarted: false };
  runs.set(code.ast, run);
  return run;
}

/** Text from standard input has no place from which its imports could be found. */
function importerOf({
  cwd,
  filename,
  physicalFilename = filename,
}: Pick<Context, 'cwd' | 'filename' | 'physicalFilename'>): Importer | undefined {
  if (/^<\w+>$/.test(physicalFilename)) return undefined;
  const file = path.resolve(cwd, physicalFilename);
  return { path: file, links: new Links(file) };
}
