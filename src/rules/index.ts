import type { Rule } from '../create-rule.js';
import idempotentSetters from './idempotent-setters.js';
import matchingBackingField from './matching-backing-field.js';
import noArrayReturningProperties from './no-array-returning-properties.js';
import noBrokenCache from './no-broken-cache.js';
import noConversionGetters from './no-conversion-getters.js';
import noExpensiveGetters from './no-expensive-getters.js';
import noFaultySetterGuards from './no-faulty-setter-guards.js';
import noGetterSideEffects from './no-getter-side-effects.js';
import noLostWrites from './no-lost-writes.js';
import noMutableStaticGetters from './no-mutable-static-getters.js';
import noNondeterministicGetters from './no-nondeterministic-getters.js';
import noOrderDependentSetters from './no-order-dependent-setters.js';
import noPartialAccessorOverride from './no-partial-accessor-override.js';
import noPublicMutableFields from './no-public-mutable-fields.js';
import noSetterArgumentMutation from './no-setter-argument-mutation.js';
import noShadowedAccessors from './no-shadowed-accessors.js';
import noStaleCache from './no-stale-cache.js';
import noThrowingGetters from './no-throwing-getters.js';
import noUnknownPropertyNames from './no-unknown-property-names.js';
import noUnstableBindings from './no-unstable-bindings.js';
import notifyNameMatchesSetter from './notify-name-matches-setter.js';
import notifyOnlyOnChange from './notify-only-on-change.js';
import notifyOrder from './notify-order.js';
import preferProperty from './prefer-property.js';
import readonlyCollectionProperties from './readonly-collection-properties.js';
import requireNotify from './require-notify.js';
import requireSetterCleanup from './require-setter-cleanup.js';

export const rules: Readonly<Record<string, Rule>> = {
  'idempotent-setters': idempotentSetters,
  'matching-backing-field': matchingBackingField,
  'no-array-returning-properties': noArrayReturningProperties,
  'no-broken-cache': noBrokenCache,
  'no-conversion-getters': noConversionGetters,
  'no-expensive-getters': noExpensiveGetters,
  'no-faulty-setter-guards': noFaultySetterGuards,
  'no-getter-side-effects': noGetterSideEffects,
  'no-lost-writes': noLostWrites,
  'no-mutable-static-getters': noMutableStaticGetters,
  'no-nondeterministic-getters': noNondeterministicGetters,
  'no-order-dependent-setters': noOrderDependentSetters,
  'no-partial-accessor-override': noPartialAccessorOverride,
  'no-public-mutable-fields': noPublicMutableFields,
  'no-setter-argument-mutation': noSetterArgumentMutation,
  'no-shadowed-accessors': noShadowedAccessors,
  'no-stale-cache': noStaleCache,
  'no-throwing-getters': noThrowingGetters,
  'no-unknown-property-names': noUnknownPropertyNames,
  'no-unstable-bindings': noUnstableBindings,
  'notify-name-matches-setter': notifyNameMatchesSetter,
  'notify-only-on-change': notifyOnlyOnChange,
  'notify-order': notifyOrder,
  'prefer-property': preferProperty,
  'readonly-collection-properties': readonlyCollectionProperties,
  'require-notify': requireNotify,
  'require-setter-cleanup': requireSetterCleanup,
};
