import { applyEdit, lint } from '../support/lint.js';

/** Runs the code of a class named `Subject`, with these values in scope, and gives the class. */
export function evaluateClass(code, scope) {
  return new Function(...Object.keys(scope), `${code}\nreturn Subject;`)(...Object.values(scope));
}

/** Lints JavaScript with `strict`. Gives the reporting rules, and the code after the first fix or suggestion. */
export function review(code) {
  const reports = lint(code, { filename: 'subject.js' });
  const edit = reports[0]?.fix ?? reports[0]?.suggestions?.[0].fix;
  return { rules: reports.map(({ rule }) => rule), edited: edit && applyEdit(code, edit) };
}

/** The ids of the messages on some code. `setup` is that of `lint`. */
export function messageIds(code, setup) {
  return lint(code, setup).map(({ messageId }) => messageId);
}
