// Runs generated accessor pairs, and holds `matching-backing-field` to what really happened.
import { expect, it } from 'vitest';
import { lint } from '../support/lint.js';
import { check } from './grammar.js';
import { pairs, roundTrips } from './pairs.js';

it('a pair that is reported fails to give back what was set, and many that fail are reported', () => {
  const counts = { sound: 0, broken: 0, reported: 0 };
  const kinds = new Set();
  check(400, pairs, (code) => {
    const reports = lint(code, { filename: 'case.js', rule: 'matching-backing-field' });
    expect(reports.filter(({ message }) => !message.includes('of `height`'))).toEqual([]);
    if (roundTrips(code)) {
      counts.sound++;
      expect(reports).toEqual([]);
      return;
    }
    counts.broken++;
    counts.reported += reports.length;
    expect(reports.length).toBeLessThan(2);
    for (const { messageId } of reports) kinds.add(messageId);
  });

  // A rule that said nothing would pass the checks above. Many broken pairs have another writer, and are left alone.

  expect(counts.sound).toBeGreaterThan(counts.broken / 2);
  expect(counts.reported / counts.broken).toBeGreaterThan(0.3);
  expect([...kinds]).toEqual(
    expect.arrayContaining(['differentFields', 'dropsValue', 'neverWritten', 'readsWrongField', 'writesWrongField']),
  );
});
