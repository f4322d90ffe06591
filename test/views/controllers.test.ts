import { expect } from '@open-wc/testing';
import {
  ActionNode,
  Controller,
  EntityList,
  ViewController,
  createView,
  defineModel,
  defineView,
  entity,
  register,
} from '../../index.js';
import { click, focused, frame, mount, press, record, until } from '../support/page.js';
import { define, show, texts } from '../support/views.js';

describe('<bind-action>', () => {
  const xml = `<y><define-category name="SAVE"/><label rad-var="out"/>
    <button text="Own"><bind-action category="SAVE">out.setText(it.getText() + " " + event.getEntity().getText("name"));</bind-action></button></y>`;

  it('takes no space until there is an action, whose label then wins', () => {
    const view = show(xml);
    expect(texts(view)).to.eql(['']);
    const action = view.controller.addAction(view.definition.categories.SAVE, { label: 'Keep' });
    expect(texts(view)).to.eql(['', 'Keep']);
    action.update({ label: undefined });
    expect(texts(view)).to.eql(['', 'Own']);
  });

  it('runs its default handler only if nobody consumes the action', async () => {
    const [controller, model] = [new ViewController(), entity({ name: 'Ida', consume: true })];
    controller.addAction('SAVE', (event) => event.entity.consume && event.consume());
    const view = show(xml, { controller, model });
    await click(view.querySelector('rad-button'));
    expect(texts(view)[0]).to.equal('');
    model.consume = false;
    await click(view.querySelector('rad-button'));
    expect(texts(view)[0]).to.equal('Own Ida');
  });

  it('looks only at the nearest controller without inherit', () => {
    const parent = new Controller();
    parent.addAction('GO', { label: 'Far' });
    const view = show(
      '<y><button><bind-action category="GO"/></button><button><bind-action category="GO" inherit="false"/></button></y>',
      { parent },
    );
    expect(texts(view)).to.eql(['Far']);
  });

  it("fires on a native form's submit, once its fields are valid", async () => {
    const Login = defineModel('Login', { user: { type: 'string', required: 'Say who you are.' } });
    const view = show(
      '<htmlForm><bind-action category="GO" on="submit"/><y><textField tag="user"/><button>Go</button></y></htmlForm>',
      { model: new Login() },
    );
    view.actions = 'GO';
    const [field, events] = [view.querySelector('rad-text-field'), record(document, 'rad-action')];
    field.focus();
    await press('Enter');
    expect([events.length, field.validationMessage]).to.eql([0, 'Say who you are.']);
    await press('a', 'Enter');
    expect(events.map(({ entity }) => entity.user)).to.eql(['a']);
  });

  it('fires on another event of any element', async () => {
    const view = show(
      '<y><textField><bind-action category="TYPED" on="dataChanged"/></textField></y>',
    );
    const field = view.querySelector('rad-text-field');
    expect(field.checkVisibility()).to.equal(false);
    view.actions = 'TYPED';
    const events = record(document, 'rad-action');
    field.focus();
    await press('a');
    expect(events.map(({ category, source }) => [category, source])).to.eql([['TYPED', field]]);
  });
});

describe('view-controller', () => {
  class Service {}
  class Editing extends ViewController {
    initControllerActions() {
      this.addLookup(new Service());
      ActionNode.builder()
        .label('Submit')
        .addToController(this, 'SUBMIT', (event) => (this.heard = event));
    }
  }
  register({ Editing, Service });
  const inside =
    '<var name="service" lookup="org.x.Service"/><var name="near" value="viewController"/><button><bind-action category="SUBMIT"/></button>';

  it("on the root is the view's controller, and outlives a new model", async () => {
    const view = show(`<y view-controller="org.x.Editing">${inside}</y>`);
    const { controller } = view;
    view.model = { other: true };
    await click(view.querySelector('rad-button'));
    expect([view.controller, view.vars.near, controller.heard.entity]).to.have.ordered.members([
      controller,
      controller,
      view.model,
    ]);
    expect(view.vars.service).to.be.instanceOf(Service);
  });

  it('that is given has started before the view looks anything up', () => {
    expect(show(`<y>${inside}</y>`, { parent: new Editing() }).vars.service).to.be.instanceOf(
      Service,
    );
  });

  it('on another element serves only what is inside it', () => {
    const view = show(
      `<y><x view-controller="Editing">${inside}</x><button><bind-action category="SUBMIT"/></button></y>`,
    );
    expect([texts(view), view.vars.near.parent]).to.eql([['Submit'], view.controller]);
  });
});

describe('slots', () => {
  defineView(
    'Panel',
    '<y><label>Head</label><define-slot id="footer"><label>Default</label></define-slot></y>',
  );

  it('show their default, or what the embedding view gives in its own scope', () => {
    const view = show(
      '<y><panel/><panel view-model="new"><fill-slot id="footer"><radLabel/></fill-slot></panel></y>',
      { model: { name: 'Outer' } },
    );
    expect(texts(view)).to.eql(['Head', 'Default', 'Head', 'Outer']);
  });

  it('are filled by a controller around the view', () => {
    const [outer, controller] = [mount('<div></div>'), new ViewController()];
    controller.setView(outer);
    controller.fillSlot('footer', (event) => event.setContent('Filled'));
    outer.append(createView('Panel'));
    expect(outer.textContent).to.equal('HeadFilled');
  });
});

describe('row templates', () => {
  const people = () => new EntityList([{ name: 'Ida', chief: true }, { name: 'Bo' }]);

  it('are chosen by case, and see their row everywhere', async () => {
    const rows = people();
    const view = show(
      `<entityList model="\${rows}.entityList" animateRemovals="false" animateInsertions="false">
        <row-template case="\${chief}.bool"><label>Chief \${name}</label></row-template>
        <row-template><x><label bind-text="java:rowIndex + rowModel.getText(Person.name)"/><button>Go<script>
          it.addActionListener(e -> { echo.setText(\${name}.text + (view === rowView) + (context.getEntity() === rowModel) + rowList.localName); });
        </script></button><label rad-var="echo"/></x></row-template></entityList>`,
      { model: { rows } },
    );
    await until(() => texts(view).length === 4);
    rows.insert(0, { name: 'Al' });
    await frame();
    await click([...view.querySelectorAll('rad-button')].at(-1));
    expect(texts(view)).to.eql([
      '0Al',
      'Go',
      '',
      'Chief Ida',
      '2Bo',
      'Go',
      'Botruetruerad-entity-list',
    ]);
  });

  it('make a row one keyboard stop that fires its hidden lead', async () => {
    class People {
      getEntities(request) {
        request.complete(people());
        return request;
      }
    }
    register({ People });
    const [controller, chosen] = [new ViewController(), []];
    const definition =
      define(`<border><define-category name="OPEN"/><entityList layout-constraint="center" provider="org.x.People.class">
      <row-template><y rad-leadComponent="Opener"><radLabel tag="Person.name"/>
        <button uiid="Opener" hidden="true"><bind-action category="OPEN"/></button></y></row-template></entityList></border>`);
    controller.addLookup(new People());
    controller.addAction(definition.categories.OPEN, (event) => chosen.push(event.entity.name));
    const view = mount(createView(definition, { controller }));
    await until(() => texts(view).includes('Bo'));
    await click(view.querySelectorAll('rad-y rad-label')[1]);
    await press('Enter');
    expect([chosen, focused().textContent]).to.eql([['Bo', 'Bo'], 'Bo']);
  });

  it('embed a view, which gets the row', async () => {
    defineView('NameLine', '<label>(${Person.name}.text)</label>');
    const view = show(
      '<entityList tag="rows"><row-template><nameLine/></row-template></entityList>',
      { model: { rows: people() } },
    );
    await until(() => texts(view).join('') === '(Ida)(Bo)');
  });
});
