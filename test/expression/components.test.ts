import { expect } from '@open-wc/testing';
import '../../elements/fields/radio-button.js';
import '../../elements/fields/text-field.js';
import '../../elements/layouts/index.js';
import { box, click, focused, mount, record, type, until } from '../support/page.js';
import { failure, view } from './support.js';

describe('Java on elements', () => {
  it('gets and sets properties by their Java names', () => {
    const it = mount('<rad-button>Old</rad-button>');
    const read = view().run(
      `it.setText(it.getText() + "er"); it.setEnabled(false); it.setUIID("Big"); it.setBadgeText("3");
       it.getStyle().setFgColor(0xff0000);
       return [it.isEnabled(), it.getUIID(), it.getComponent() == it];`,
      { it },
    );
    expect(read).to.eql([false, 'Big', true]);
    expect(it).to.include({ textContent: 'Older', disabled: true, badge: '3' });
    expect(it.style.color).to.equal('rgb(255, 0, 0)');
    expect(failure(() => view().run('it.setNonsense(1)', { it })).code).to.equal('runtime');
  });

  it('adds and removes an action listener', async () => {
    const it = mount('<rad-button>Go</rad-button>');
    const { run, vars } = view({ vars: { sources: [] } });
    const clicks = record(it, 'click');
    run(
      `const once = evt -> { evt.consume(); sources.add(evt.getSource()); it.removeActionListener(once); };
       it.addActionListener(once);`,
      { it },
    );
    await click(it);
    await click(it);
    expect(vars.sources).to.eql([it]);
    expect(clicks.map((event) => event.defaultPrevented)).to.eql([true, false]);
  });

  it('reports the failure of a callback, however it was handed over', async () => {
    const it = mount('<rad-button>Go</rad-button>');
    const { run, reported } = view();
    run(
      `it.addActionListener(e -> e.a.b);
       it.addEventListener("click", e => e.a.b);
       it.onclick = e => e.a.b;
       CN.callSerially(() -> it.a.b);`,
      { it },
    );
    await click(it);
    await until(() => reported.length === 4);
    expect(reported.map(({ line }) => line)).to.have.members([1, 2, 3, 4]);
  });

  it('starts editing a field that is not on the page yet, and hears it change', async () => {
    const it = document.createElement('rad-text-field');
    const { run, vars } = view({ vars: { seen: '' } });
    run('it.startEditingAsync(); it.addDataChangedListener(e -> seen = it.getText());', { it });
    mount(it);
    await until(() => focused().localName === 'input');
    await type('hi');
    expect(vars.seen).to.equal('hi');
  });

  it('builds and empties containers', () => {
    const it = mount('<rad-view><rad-y></rad-y></rad-view>').firstElementChild;
    view().run(
      `Container frame = new Container(new BorderLayout());
       frame.add(BorderLayout.SOUTH, new Button("Below")).add(BorderLayout.NORTH, new Label("<b>Above"));
       it.add(frame); frame.getParent().revalidate();
       frame.getComponentForm().setFormBottomPaddingEditingMode(true);`,
      { it },
    );
    const [below, above] = it.firstElementChild.children;
    expect(box(above)[1]).to.be.below(box(below)[1]);
    expect(above.textContent).to.equal('<b>Above');
    expect(view().run('it.removeAll(); return it.getComponentCount()', { it })).to.equal(0);
  });

  it('animates a change that was made before the call', async () => {
    const it = mount('<rad-y><rad-label>Old</rad-label></rad-y>');
    const old = it.firstElementChild;
    const done = view().run('it.addComponent(0, new Label("New")); return it.animateLayout(50);', {
      it,
    });
    expect(it.textContent).to.equal('NewOld');
    expect(old.getAnimations()).to.have.length(1);
    await done;
    expect(box(old)[1]).to.be.above(0);
  });

  it('groups radio buttons', async () => {
    const [a, b] = mount(
      '<p><rad-radio-button>A</rad-radio-button><rad-radio-button>B</rad-radio-button>',
    ).children;
    view().run('new ButtonGroup(a, b); a.setSelected(true);', { a, b });
    expect(a.checked).to.be.true;
    await click(b);
    expect(view().run('return [a.isSelected(), b.isSelected()]', { a, b })).to.eql([false, true]);
  });

  it('shows a dialog, and gives its answer', async () => {
    const answer = view().value('Dialog.show("Hello", "Go on?", "Yes", null)');
    const buttons = document.querySelectorAll('rad-sheet rad-button');
    expect([...buttons].map(({ textContent }) => textContent)).to.eql(['Yes']);
    buttons[0].click();
    expect(await answer).to.be.true;
    await until(() => !document.querySelector('rad-sheet'));
  });
});
