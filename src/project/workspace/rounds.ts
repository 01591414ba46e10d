// When to look at the disk again. An editor must see a saved file at its next lint, and a run over thousands of files
// must not check the whole workspace for each. So what was read holds for a round, and one run is mostly one round.

/** A workspace that takes no more checks than this is checked for every file. */
const FREE_CHECKS = 50;

/** Milliseconds that a round may last for each of its checks, which keeps them to about 2% of a long run. */
const TIME_PER_CHECK = 0.5;

/** A process that has waited this many milliseconds is serving someone. A run never waits between files. */
const MAX_IDLE_TIME = 20;

const idleTime = (): number => performance.eventLoopUtilization().idle;
const startRound = (number: number) => ({
  number,
  checks: 0,
  start: performance.now(),
  idle: idleTime(),
  linted: new Set<string>(),
});

let round: ReturnType<typeof startRound> | undefined;
/** The latest lint, until the caller yields. */
let running: { file: string; text: string } | undefined;

export function countCheck(): void {
  if (round) round.checks++;
}

/** The number of the round that a lint belongs to. Call it once for each lint. */
export function roundFor(file: string, text: string): number {
  // `--fix` lints a file again at once with its new text, and writes nothing before the end of the run.
  const isFixPass = running?.file === file && running.text !== text;
  if (!running) queueMicrotask(() => (running = undefined));
  running = { file, text };
  if (!round || isOver(round) || (round.linted.has(file) && !isFixPass)) round = startRound((round?.number ?? 0) + 1);
  round.linted.add(file);
  return round.number;
}

function isOver({ checks, start, idle }: NonNullable<typeof round>): boolean {
  return (
    checks <= FREE_CHECKS || idleTime() - idle > MAX_IDLE_TIME || performance.now() - start > checks * TIME_PER_CHECK
  );
}
