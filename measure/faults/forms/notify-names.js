// Each form makes a real public setter announce a wrong name in place of its own. Few packages notify by name, so
// most forms add the notification, right after the setter stores its own field.
import { misspell } from '../misspell.js';
import { notificationsOf } from '../notifications.js';
import { replace } from '../plant.js';
import { nameOf, ownName } from '../syntax.js';
import { insertion, isPublic, storesOf } from './classes.js';

/** In a shorter name, one slip leaves too little to call the result a near miss. */
const SHORTEST_NAME = 4;

function typoOf({ owner, name, random }) {
  if (name.length < SHORTEST_NAME) return undefined;
  const { typo } = misspell(name, random);
  return owner.members.some((member) => nameOf(member) === typo) ? undefined : typo;
}

/** A key that is stored may follow another convention, so its case is no fault. */
function miscased({ owner, setter, name }) {
  const storesKey = /\b(setPropertyValue|setProperty|setField|_set)\(/.test(owner.file.code.getText(setter.value));
  return /^[a-z]/.test(name) && !storesKey ? name[0].toUpperCase() + name.slice(1) : undefined;
}

/** The field that a property's getter plainly returns. */
function fieldOf(owner, name) {
  const body = owner.getters.find((getter) => nameOf(getter) === name)?.value.body.body;
  return body?.length === 1 ? ownName(body[0].argument) : undefined;
}

/** A settable property with a field of its own, which this setter cannot be storing. */
function otherProperty({ owner, setter, name, field, random }) {
  // A setter that stores into another public property is an alias, with no field of its own.
  if (!/^[_#]/.test(field) && !owner.fields.some((each) => each.name === field)) return undefined;
  const text = owner.file.code.getText(setter.value);
  if (/\bthis\.[\w$#]+\(|\bthis\b(?!\.)/.test(text)) return undefined;
  const names = owner.setters.filter((other) => isPublic(owner.file, other)).map(nameOf);
  const isApart = (other) => fieldOf(owner, other) && !text.includes(fieldOf(owner, other)) && !text.includes(other);
  return random.pick(names.filter((other) => other !== name && isApart(other)));
}

function form(plantsOf) {
  return (owner, random) =>
    owner.setters
      .filter((setter) => isPublic(owner.file, setter))
      .flatMap((setter) =>
        plantsOf({ owner, setter, name: nameOf(setter), random }, notificationsOf(owner.file, setter)),
      );
}

function changed(wrongNameOf) {
  return form((site, notifications) => {
    const own = notifications.filter(({ name }) => name === site.name);
    const wrong = own.length === 1 && wrongNameOf(site);
    return wrong ? { at: own[0].node.range, edits: [replace(own[0], wrong)] } : [];
  });
}

function added(wrongNameOf, partsOf = (wrong) => ({ code: `this.notifyPropertyChange('${wrong}');` })) {
  return form((site, notifications) => {
    const field = fieldOf(site.owner, site.name);
    const store = storesOf(site.setter.value).find(({ name }) => name === field);
    const wrong = store && notifications.length === 0 && wrongNameOf({ ...site, field });
    if (!wrong) return [];
    const { code, ...support } = partsOf(wrong);
    return insertion(site.owner, store.statement.range[1], { code: `;${code}`, ...support });
  });
}

export const notifyNames = {
  'real call: typo': changed(typoOf),
  'real call: case': changed(miscased),
  typo: added(typoOf),
  'backing field': added(({ name, field }) => (field === `_${name}` ? field : undefined)),
  'another property': added(otherProperty),
  'no member': added(() => 'plantedElsewhere'),
  selector: added(otherProperty, (wrong) => ({ code: `this.raisePropertyChanged(() => this.${wrong});` })),
  Lit: added(typoOf, (wrong) => ({ code: `this.requestUpdate('${wrong}', undefined);` })),
  FAST: added(typoOf, (wrong) => ({ code: `Observable.notify(this, '${wrong}');` })),
  event: added(typoOf, (wrong) => ({ code: `this.trigger('change:${wrong}');` })),
  'helper: passes the name on': added(typoOf, (wrong) => ({
    code: `this._planted('${wrong}');`,
    helper: '_planted(name) { this.onPropertyChanged(name); }',
  })),
  'helper: holds the name': added(typoOf, (wrong) => ({
    code: 'this._planted();',
    helper: `_planted() { this.onPropertyChanged('${wrong}'); }`,
  })),
  'alias: constant': added(typoOf, (wrong) => ({
    code: 'this.onPropertyChanged(PLANTED);',
    top: `const PLANTED = '${wrong}';`,
  })),
  'alias: of this': added(typoOf, (wrong) => ({
    code: `const planted = this; planted.onPropertyChanged('${wrong}');`,
  })),
};
