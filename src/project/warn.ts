const said = new Set<string>();

/** Tells the user of something that changes the reports. The text continues the plugin's name. */
export function warnOnce(text: string): void {
  if (!said.has(text)) process.emitWarning(`eslint-plugin-property-design ${text}`);
  said.add(text);
}
