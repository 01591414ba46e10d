import { store } from './store.js';

/** Tells the user of something that changes the reports. The text continues the plugin's name. */
export function warnOnce(text: string): void {
  if (!store.warnings.has(text)) process.emitWarning(`eslint-plugin-property-design ${text}`);
  store.warnings.add(text);
}
