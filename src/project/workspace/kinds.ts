/** A component mixes a template with code. A `config` bears on what imports mean. `other` is any further text, such as JSON, XML or Markdown. */
export type FileKind = 'script' | 'component' | 'markup' | 'config' | 'other';

const KINDS: readonly (readonly [RegExp, FileKind | undefined])[] = [
  [/\.(min\.\w+|map|tsbuildinfo|log|lock)$|^\.eslintcache$|-lock\.(json|yaml)$|^\.pnp\./i, undefined],
  [/^(package|[tj]sconfig.*)\.json$/, 'config'],
  [/\.[cm]?[jt]sx?$/i, 'script'],
  [/\.(vue|svelte|astro|g[jt]s|mdx|marko|riot)$/i, 'component'],
  [/\.(x?html?|svg|hbs|handlebars|pug|jade)$/i, 'markup'],
  [/\.(png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|mp[34]|ogg|wav|webm|pdf|zip|t?gz|wasm|node)$/i, undefined],
];

/** `undefined` for a file that no one writes by hand. */
export function kindOf(name: string): FileKind | undefined {
  const row = KINDS.find(([pattern]) => pattern.test(name));
  return row ? row[1] : 'other';
}
