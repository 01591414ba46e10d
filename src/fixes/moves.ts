// The one way to move a statement.
import type { Node } from '../model/ast.js';
import type { Source } from '../model/source.js';
import { holds, referencesIn } from './portability.js';
import {
  bareRangeOf,
  combine,
  commentsOf,
  endsLine,
  insertStatementsAfter,
  insertStatementsBefore,
  isInLintedFile,
  removeStatement,
  separatorAt,
  startsLine,
  type Edit,
} from './text.js';

/** Moves a statement to the other side of another in its block. The caller answers for the state that both use. */
export function moveAcross(source: Source, statement: Node, anchor: Node): Edit | undefined {
  if (!canCross(source, statement, anchor)) return undefined;
  const text = source.code.text.slice(...bareRangeOf(source, statement));
  return relocate(source, statement, text, statement.range[0] > anchor.range[0] ? 'before' : 'after', anchor);
}

/** Takes a statement or field away, and puts a statement with its comments beside another. */
export function relocate(
  source: Source,
  node: Node,
  text: string,
  side: 'before' | 'after',
  anchor: Node,
): Edit | undefined {
  const { code } = source;
  const { above, behind } = commentsOf(source, node);
  // A comment would swallow what follows it on the line.
  const hasOwnLine = startsLine(source, anchor) && (side === 'before' || endsLine(source, anchor));
  if (above.length + behind.length > 0 && !hasOwnLine) return undefined;
  const moved = {
    text,
    above: above.map((each) => code.getText(each) + separatorAt(source, anchor)).join(''),
    behind: behind.map((each) => ` ${code.getText(each)}`).join(''),
  };
  const insert = side === 'before' ? insertStatementsBefore : insertStatementsAfter;
  return combine(removeStatement(source, node), insert(source, anchor, [moved]));
}

/** Whether a statement runs on the same paths, and sees the same variables, on the other side of `anchor`. */
export function canCross(source: Source, statement: Node, anchor: Node): boolean {
  const { parent } = statement;
  if (!isInLintedFile(source, statement) || parent?.type !== 'BlockStatement' || parent !== anchor.parent) return false;
  const body: readonly Node[] = parent.body;
  const [from, to] = [body.indexOf(statement), body.indexOf(anchor)];
  const crossed = from < to ? body.slice(from + 1, to + 1) : body.slice(to, from);
  const leaves = ({ type }: Node): boolean => /^(Return|Throw|Break|Continue)Statement$/.test(type);
  if (crossed.some((each) => holds(source, each, leaves))) return false;
  const others = crossed.flatMap((each) => referencesIn(source, each));
  return !referencesIn(source, statement).some((own) =>
    others.some((other) => own.identifier.name === other.identifier.name && (own.isWrite() || other.isWrite())),
  );
}
