// The option that keeps a rule's less certain reports out of `correctness`.
import type { JSONSchema } from '@typescript-eslint/utils';

export interface DoubtOptions {
  readonly allowDoubtful: boolean;
}

export const DOUBT_BY_PRESET = { correctness: { allowDoubtful: true }, recommended: { allowDoubtful: false } };

/** The schema of a rule that has no other option. */
export function doubtSchema(description: string): JSONSchema.JSONSchema4[] {
  return [
    { type: 'object', properties: { allowDoubtful: { type: 'boolean', description } }, additionalProperties: false },
  ];
}
