// What the application behind these views supplies.
import {
  EntityListProvider,
  Person,
  Thing,
  ViewController,
  defineModel,
  loadView,
  register,
} from '../../../index.js';

export const Member = defineModel('Member', {
  name: { type: 'string', tags: [Person.name] },
  given: { type: 'string', tags: [Person.givenName] },
  family: { type: 'string', tags: [Person.familyName] },
  number: { type: 'string', tags: [Person.identifier] },
  about: { type: 'string', tags: [Thing.description] },
  born: { type: 'date', tags: [Person.birthDate] },
  seen: 'date',
  tier: 'string',
});

export const members = (count) =>
  Array.from({ length: count }, (_, at) => {
    const name = ['Ines', 'Omar', 'Pia'][at % 3];
    return new Member({ name, number: `M${at}`, about: `Lends ${at + 2} tools`, tier: 'basic' });
  });

class MemberProvider extends EntityListProvider {
  getEntities(request) {
    request.complete(members(40));
  }
}

class SignUpController extends ViewController {
  initControllerActions() {
    this.addAction('NEXT', (event) => event.entity.set('problem', 'That number is taken.'));
  }
}

class HomeController extends ViewController {
  initControllerActions() {
    this.addLookup(new MemberProvider());
    this.addLookup(new Member({ name: 'Zoe', tier: 'gold' }));
    for (const label of ['Lend', 'Borrow']) this.addAction('TOOLS', { label });
    for (const icon of ['home', 'search', 'mail', 'settings'])
      this.addAction('TABS', { label: icon, icon });
  }
}

class ShedBanner extends HTMLElement {
  given = {};
  setLevel = (level) => (this.given.level = level);
  setSection = (section) => (this.given.section = section);
  setProvider(provider) {
    this.provider = provider;
  }
  setText = (text) => (this.given.text = text);
}

register({ Member, MemberProvider, SignUpController, HomeController, ShedBanner });
register({ Shed: { TOOLS_TAB: 4 } });

export const load = (name) => loadView(`/test/views/census/${name}.xml`);
