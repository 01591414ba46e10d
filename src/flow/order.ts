import { siteIn, type Frame, type Ref } from './frames.js';

/** Whether one expression has been evaluated when another ends, by where both show in the nearest call that they share. */
export function precedes(first: Ref, second: Ref): boolean {
  for (let frame: Frame | undefined = first.frame; frame; frame = frame.call?.frame) {
    const [a, b] = [siteIn(frame, first), siteIn(frame, second)];
    if (a && b) return a.range[1] <= b.range[0];
  }
  return false;
}
