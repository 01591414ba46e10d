// Whether a template reads a getter.
import { componentOptionsOf, templateOf } from './components.js';
import { isEmberClass } from './ember.js';
import { descendantsOf, findMember } from './hierarchy.js';
import type { Accessor, Owner } from './members.js';
import { isComponentFile } from './source.js';

/** The components of the getter's file in which it is the member of that name. */
function componentsWith({ member }: Accessor): Owner[] {
  const family = [member.owner, ...descendantsOf(member.owner)];
  return family.filter((owner) => componentOptionsOf(owner) && findMember(owner, member.name) === member);
}

/** If so, a method would run just as often, or could not be bound at all. */
export function isBoundByTemplate(getter: Accessor): boolean {
  const { owner, name } = getter.member;
  // Ember's templates read its components, controllers, models and services, from files of their own.
  if (isEmberClass(owner)) return true;
  const { filename, code } = owner.source;
  if (!isComponentFile(filename)) return componentsWith(getter).some((each) => templateOf(each)?.names.has(name));
  const markup = code.text.split('</script>').map((part) => part.split('<script')[0]);
  return markup
    .join()
    .split(/[^\w$]+/)
    .includes(name);
}
