import { nodeInFrame, type Frame, type Site } from './frames.js';

/** Whether one expression has been evaluated when another ends, by where both show in the nearest call that they share. */
export function precedes(first: Site, second: Site): boolean {
  for (let frame: Frame | undefined = first.frame; frame; frame = frame.call?.frame) {
    const [a, b] = [nodeInFrame(frame, first), nodeInFrame(frame, second)];
    if (a && b) return a.range[1] <= b.range[0];
  }
  return false;
}
