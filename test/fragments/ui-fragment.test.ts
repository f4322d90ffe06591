import { expect } from '@open-wc/testing';
import { DefaultComponentFactory, UIFragment } from '../../fragments/index.js';
import { outline } from '../support/outline.js';
import {
  box,
  focused,
  frame,
  mount,
  press,
  recordConsole,
  recordErrors,
  thrownBy,
  until,
} from '../support/page.js';

const file = (name) => new URL(`files/${name}`, import.meta.url).href;
const element = (tag) => document.createElement(tag);

describe('UIFragment', () => {
  it('fills placeholders and finds ids in any case', () => {
    const input = element('input');
    const fragment = UIFragment.parseXML('<y><$myField id="First" uiid="Big"/><$note/></y>');
    const view = fragment.set('MYFIELD', input).set('note', '<b>text</b>').getView();
    expect(outline(view)).to.equal('y(input[data-id=First uiid=Big] label"<b>text</b>")');
    expect([fragment.findById('fIRST'), fragment.findById('other')]).to.eql([input, null]);
  });

  it('keeps its view until something is set, and then builds a new one', () => {
    const holder = element('div');
    const fragment = UIFragment.parseXML('<y><$box><label>in</label></$box><$a/></y>');
    const first = fragment.set('box', holder).set('a', 'one').getView();
    expect(fragment.getView()).to.equal(first);
    const second = fragment.set('a', 'two').getView();
    expect(second).not.to.equal(first);
    expect(outline(second)).to.equal('y(div(label"in") label"two")');
  });

  it('moves nothing when it fails', () => {
    const input = mount('<input>');
    const parent = input.parentNode;
    for (const text of ['<y><$a uiid="X"/><$b/></y>', '<y><$a uiid="X"/><nope/></y>']) {
      thrownBy(() => UIFragment.parseXML(text).set('a', input).getView());
      expect([input.parentNode, input.attributes.length]).to.eql([parent, 0]);
    }
  });

  it('points out a misspelt or unused name', () => {
    const warnings = recordConsole();
    const fragment = UIFragment.parseJSON('[$user]').set('usr', 'a');
    expect(thrownBy(() => fragment.getView()).message).to.contain('Did you mean "usr"?');
    fragment.set('user', 'a').getView();
    expect(warnings[0]).to.contain('"usr" was set');
  });

  it('lets Tab follow the picture of a border', async () => {
    const view = mount(
      UIFragment.parseJSON(
        '{s:{button:s}, e:{button:e}, c:{button:c}, w:{button:w}, n:{button:n}}',
      ).getView(),
    );
    view.firstChild.focus();
    let order = '';
    for (let step = 0; step < 4; step++) {
      await press('Tab');
      order += focused().text;
    }
    expect(order).to.equal('wces');
  });

  it('takes a factory that adds tags and constraints', () => {
    class Factory extends DefaultComponentFactory {
      newComponent(node) {
        if (node.tag !== 'meter') return super.newComponent(node);
        return Object.assign(element('meter'), { value: node.getAttribute('LEVEL') });
      }
      newConstraint(parent, parentNode, child, childNode) {
        return childNode.tag === 'meter'
          ? 'south'
          : super.newConstraint(parent, parentNode, child, childNode);
      }
    }
    const [fragment, factory] = [
      UIFragment.parseXML('<border><meter level="1" uiid="M"/></border>'),
      new Factory(),
    ];
    expect(fragment.setFactory(factory).getFactory()).to.equal(factory);
    expect(outline(fragment.getView())).to.equal('border(meter[constraint=south uiid=M value=1])');
  });

  it('loads either notation, and names a missing file', async () => {
    expect(outline((await UIFragment.load(file('row.txt'))).getView())).to.equal(
      'x(label"From JSON")',
    );
    const error = await UIFragment.load(file('absent.xml')).catch((failure) => failure);
    expect([error.code, error.source]).to.eql(['load', file('absent.xml')]);
    expect(error.message).to.contain('404');
  });

  it("cannot shadow the page's globals or a form's members", () => {
    const text =
      '<y id="settings" name="settings"><button name="submit" id="action"/><$picture name="cookie"/></y>';
    const form = mount('<form></form>');
    form.append(UIFragment.parseXML(text).set('picture', element('img')).getView());
    expect([
      globalThis.settings,
      typeof form.submit,
      typeof form.action,
      typeof document.cookie,
    ]).to.eql([undefined, 'function', 'string', 'string']);
  });

  it('runs nothing, and gives an element no way to', () => {
    recordConsole();
    const view = UIFragment.parseXML(
      '<button onclick="go()" style="top:0" data-hx-get="/x" innerHTML="a" bind-text="b" rad-href="#X">${a}.text</button>',
    ).getView();
    expect(outline(view)).to.equal('button"${a}.text"');
    expect(view.hasAttribute('style')).to.equal(false);
  });
});

describe('<rad-fragment>', () => {
  const host = (template, children = '') =>
    mount(
      `<rad-fragment template="${template}" style="width:200px;height:100px">${children}</rad-fragment>`,
    );

  it('lays out its children where they are, and follows them', async () => {
    const fragment = host('{n:$top, c:$Main, gap:10}', '<div slot="main"></div>');
    const main = fragment.firstChild;
    expect(box(main)).to.eql([0, 0, 200, 100]);
    fragment.insertAdjacentHTML('beforeend', '<div slot="top" style="height:20px"></div>');
    await frame();
    expect([box(main), main.parentNode]).to.eql([[0, 30, 200, 70], fragment]);
    fragment.lastChild.hidden = true;
    await frame();
    expect(box(main)).to.eql([0, 0, 200, 100]);
  });

  it('loads a file, and exposes each uiid as a part', async () => {
    mount('<style>rad-fragment::part(Greeting) { color: rgb(1, 2, 3) }</style>');
    const fragment = mount(
      `<rad-fragment src="${file('greeting.xml')}"><input slot="field"></rad-fragment>`,
    );
    const label = await until(() => fragment.shadowRoot.querySelector('rad-label'));
    expect(getComputedStyle(label).color).to.equal('rgb(1, 2, 3)');
    expect(box(fragment.firstChild, label)[1]).to.be.above(label.offsetHeight);
  });

  it('shows an error when it has nothing else, and otherwise keeps what it has', () => {
    const errors = recordErrors();
    const fragment = host('<lable/>');
    expect(fragment.shadowRoot.textContent).to.contain('Did you mean "label"?');
    fragment.template = '[Good]';
    fragment.template = '{bad:[]}';
    expect([fragment.shadowRoot.textContent, errors.length]).to.eql(['Good', 2]);
  });

  it('warns of a child that no placeholder takes', () => {
    const warnings = recordConsole();
    host('[$field]', '<input slot="feild">');
    expect(warnings[0]).to.contain('Did you mean "field"?');
  });
});
