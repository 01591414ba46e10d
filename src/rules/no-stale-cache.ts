import { bypassOf } from '../checks/caches/stale/bypasses.js';
import { frozenClockOf } from '../checks/caches/stale/clock.js';
import type { MissedUpdate } from '../checks/caches/stale/faults.js';
import { missedUpdateOf } from '../checks/caches/stale/index.js';
import { createRule } from '../create-rule.js';
import { addUpdate, readThrough } from '../fixes/refreshes.js';
import { bodiesOf } from '../flow/class-facts.js';
import { nodeInAccessor } from '../flow/frames.js';
import { quote, quoteCall, suggestion, through } from '../wording.js';

interface Options {
  checkInputs: boolean;
}

type MessageId = MissedUpdate['kind'] | 'bypass' | 'clock' | 'addUpdate' | 'readThrough';

export default createRule<MessageId, Options>({
  name: 'no-stale-cache',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require every writer of cached state to invalidate the cache',
      preset: 'recommended',
      presetOptions: { strict: { checkInputs: true } },
    },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          checkInputs: {
            type: 'boolean',
            description:
              'Ask every setter that an OnPush view reads for a check, even if only templates may assign it.',
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ checkInputs: false }],
    messages: {
      keepsCache:
        '`{{name}}` changes `{{field}}`, from which `{{other}}` is cached, so `{{other}}` keeps its old value. Invalidate it as other code does, with `{{model}}`.',
      neverCleared:
        '`{{name}}` changes `{{field}}`, but `{{other}}` is worked out from it only once, and keeps its first value. Clear `{{key}}` here.',
      skipsFlag:
        '`{{name}}` changes `{{field}}`, which `{{other}}()` reads only when `{{key}}` says so, so the change does not take effect. Mark it as other code does, with `{{model}}`.',
      skipsMark:
        '`{{name}}` changes `{{field}}` without marking the object as out of date, so the change may not take effect. Do as `{{other}}` does, with `{{model}}`.',
      skipsRefresh:
        '`{{name}}` changes `{{field}}`, which `{{other}}()` works from, but does not call it, so its results go stale. Call `{{model}}`.',
      skipsHandler:
        '`{{name}}` has `{{other}}()` run when the new value changes, but does not run it for the new value itself, so nothing is updated until then. Call `{{model}}`.',
      keepsDerived:
        '`{{name}}` changes `{{field}}`, but not `{{other}}`, which `{{model}}` works out from it. Update `{{other}}` here too, or compute it on each read.',
      skipsCheck:
        '`{{name}}` changes `{{field}}` of an OnPush component, so assigning it from code leaves the view as it was. Call `markForCheck()`, or keep the value in a signal.',
      skipsRender:
        '`{{name}}` changes `{{field}}`, which `render()` reads, but requests no update, so the element keeps showing the old value. Call `this.requestUpdate()`.',
      bypass:
        '`{{name}}` reads the cache `{{field}}` without the refresh that `{{other}}` makes first, so it can be out of date. Read it through `{{other}}`.',
      clock:
        '`{{name}}` is cached until its observable inputs change, and `{{call}}`{{through}} is none, so it stops following the time. Read an observable clock, or do not cache it.',
      addUpdate: 'Add `{{model}}`.',
      readThrough: 'Read `{{other}}` instead.',
    },
  },
  create:
    (context, { checkInputs }) =>
    ({ getters, setters }) => {
      for (const getter of getters) {
        const clock = frozenClockOf(getter);
        if (!clock) continue;
        const data = { name: getter.member.name, call: quoteCall(clock), through: through(clock) };
        context.report({ node: nodeInAccessor(clock), messageId: 'clock', data });
      }
      const owners = new Set([...getters, ...setters].map(({ member }) => member.owner));
      for (const body of [...owners].flatMap(bodiesOf)) {
        const { name } = body;
        const bypass = bypassOf(body);
        if (bypass) {
          const data = { name, field: bypass.field, other: bypass.through.name };
          const suggest = suggestion('readThrough', readThrough(bypass), data);
          context.report({ node: bypass.read.node, messageId: 'bypass', data, suggest });
        }
        const missed = missedUpdateOf(body, checkInputs);
        if (!missed) continue;
        const { kind, store, other, key = '' } = missed;
        const model = missed.model
          ? quote(missed.model) + (kind === 'skipsHandler' ? '()' : '')
          : 'this.requestUpdate()';
        const data = { name, field: store.field, other, key, model };
        const suggest = suggestion('addUpdate', addUpdate(body, missed), data);
        const causes = body.declaration?.kind === 'set' ? [{ subject: body.declaration }] : [];
        context.report({ node: nodeInAccessor(store), messageId: kind, data, suggest, causes });
      }
    },
});
