/** What the visible uses of a member say about an edit: all allow it, some may not, or one is known not to. */
export type Verdict = 'safe' | 'doubtful' | 'wrong';

/** The worst verdict of all. It stops asking at the first `wrong`. */
export function worstOf<Item>(items: Iterable<Item>, judge: (item: Item) => Verdict): Verdict {
  let worst: Verdict = 'safe';
  for (const item of items) {
    const verdict = judge(item);
    if (verdict === 'wrong') return verdict;
    if (verdict === 'doubtful') worst = verdict;
  }
  return worst;
}

export function doubtIf(condition: unknown): Verdict {
  return condition ? 'doubtful' : 'safe';
}

/** Runs checks in turn, and leaves out the costly later ones once the edit cannot be proved safe. */
export function firstObjection(...checks: readonly (() => Verdict)[]): Verdict {
  for (const check of checks) {
    const verdict = check();
    if (verdict !== 'safe') return verdict;
  }
  return 'safe';
}
