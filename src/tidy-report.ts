// Names in messages come from the code, which can make one of any length and of any characters.
import type { TSESLint } from '@typescript-eslint/utils';
import { MAX_SHOWN_NAME, MAX_SHOWN_PHRASE } from './knowledge/limits.js';

/** What moves a terminal's cursor, breaks a line or turns the direction of text, and half a surrogate pair. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** A report whose data, and that of its suggestions, is fit to be printed. */
export function tidyReport<MessageId extends string>(
  report: TSESLint.ReportDescriptor<MessageId>,
  messages: Record<MessageId, string>,
): TSESLint.ReportDescriptor<MessageId> {
  const tidy = <Part extends Pick<typeof report, 'messageId' | 'data'>>(part: Part): Part =>
    part.data ? { ...part, data: tidyData(part.data, messages[part.messageId]) } : part;
  return tidy(report.suggest ? { ...report, suggest: report.suggest.map(tidy) } : report);
}

/** A value between the template's backticks is a name. Any other is a phrase, which may quote names itself. */
function tidyData(data: Readonly<Record<string, unknown>>, template: string): Record<string, unknown> {
  const tidied = { ...data };
  for (const [key, value] of Object.entries(data)) {
    if (typeof value !== 'string') continue;
    const text = value.replace(UNPRINTABLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
    if (text.length <= MAX_SHOWN_NAME) tidied[key] = text;
    else if (template.match(/`[^`]*`/g)?.some((code) => code.includes(`{{${key}}}`)))
      tidied[key] = cut(text, MAX_SHOWN_NAME);
    else
      tidied[key] = cut(
        text.replace(/`([^`]*)`/g, (_, name: string) => `\`${cut(name, MAX_SHOWN_NAME)}\``),
        MAX_SHOWN_PHRASE,
      );
  }
  return tidied;
}

/** Cuts a text short, but not inside a surrogate pair. */
export function cut(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1).replace(/\p{Cs}$/u, '')}…` : text;
}
