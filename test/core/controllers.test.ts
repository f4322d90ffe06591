import { expect } from '@open-wc/testing';
import '../../elements/basic/button.js';
import '../../elements/container/disabled.js';
import '../../elements/layouts/y.js';
import {
  ActionCategory,
  ActionNode,
  ActionSupport,
  Controller,
  ControllerEvent,
  ViewController,
  signal,
} from '../../src/index.js';
import { click, frame, mount, record, recordErrors } from '../support/page.js';

class Ping extends ControllerEvent {}

function logging(log, name, controller) {
  controller.addEventListener(() => void log.push(name));
  return controller;
}

function standingOn(element, parent) {
  const controller = new ViewController(parent);
  controller.setView(element);
  return controller;
}

describe('a controller', () => {
  it('starts once, on first need, after its parent', () => {
    const log = [];
    class Logged extends Controller {
      initControllerActions() {
        log.push(`${this.name} actions`);
      }
      onStartController() {
        log.push(`${this.name} start`);
      }
    }
    const parent = Object.assign(new Logged(), { name: 'parent' });
    const child = Object.assign(new Logged(parent), { name: 'child' });
    expect(log).to.eql([]);
    child.getAction('A');
    child.startController();
    expect(log).to.eql(['parent actions', 'parent start', 'child actions', 'child start']);
  });

  it('drops its actions and lookups when it stops', () => {
    const controller = new Controller();
    controller.addAction('A');
    controller.addLookup('key', 1);
    controller.startController();
    controller.stopController();
    expect([controller.getAction('A'), controller.lookup('key')]).to.eql([null, null]);
  });

  it('looks up by class or key, nearest first', () => {
    class Service {}
    class Root extends Controller {}
    const [root, near] = [new Root(), new (class extends Service {})()];
    const child = new Controller(root);
    root.addLookup(new Service());
    root.addLookup('limit', 0);
    child.addLookup(near);
    expect([
      child.lookup(Service),
      child.lookup(Root),
      child.lookup('limit'),
      child.lookup(Date),
    ]).to.have.ordered.members([near, root, 0, null]);
  });

  it('tells categories apart by identity, while a name stands for any', () => {
    const [mine, other, controller] = [
      new ActionCategory('SAVE'),
      new ActionCategory('SAVE'),
      new Controller(),
    ];
    const action = controller.addAction(mine);
    expect(
      [mine, 'SAVE', other].map((category) => controller.getAction(category)),
    ).to.have.ordered.members([action, action, null]);
  });

  it('extends an inherited action, whose handler still hears it', () => {
    const [parent, heard] = [new Controller(), []];
    const child = new Controller(parent);
    const base = ActionNode.builder()
      .label('Save')
      .icon('save')
      .addToController(parent, 'SAVE', (event) => heard.push(event.category));
    const extension = child.extendAction('SAVE', { label: 'Keep' });
    extension.fireEvent(null, child);
    expect([extension.stateFor(null), base.stateFor(null).label, heard]).to.eql([
      { label: 'Keep', icon: 'save' },
      'Save',
      ['SAVE'],
    ]);
    expect(child.getInheritedActions('SAVE')).to.have.ordered.members([extension]);
  });
});

describe('an event', () => {
  it('reaches each controller once, nearest first, also off the page and out of shadow roots', () => {
    const log = [];
    const outer = mount('<div><div></div></div>');
    const source = outer.firstChild
      .attachShadow({ mode: 'open' })
      .appendChild(document.createElement('p'));
    const application = logging(log, 'application', new Controller());
    logging(log, 'outer', standingOn(outer, application));
    const earlier = logging(
      log,
      'earlier screen',
      standingOn(document.createElement('div'), application),
    );
    logging(log, 'own', standingOn(source, earlier));
    const onDocument = record(document, 'rad-event');
    const event = ActionSupport.dispatchEvent(new Ping(source));
    expect([log, onDocument]).to.eql([['own', 'earlier screen', 'outer', 'application'], [event]]);
  });

  it('stops where it is consumed, though the after-action callbacks still run', () => {
    const log = [];
    const source = mount('<p></p>');
    const controller = new (class extends ViewController {
      actionPerformed() {
        log.push('actionPerformed');
      }
    })(logging(log, 'parent', new Controller()));
    controller.setView(source.parentNode);
    const action = controller.addAction('GO', (event) => (log.push('handler'), event.consume()));
    logging(log, 'later listener', controller);
    action.addActionListener(() => log.push('action'));
    action.addAfterActionCallback(() => log.push('after'));
    source.addEventListener('rad-action', () => log.push('source'));
    const onDocument = record(document, 'rad-action');
    expect(action.fireEvent(null, source).consumed).to.equal(true);
    expect([log, onDocument]).to.eql([
      ['action', 'source', 'actionPerformed', 'handler', 'after'],
      [],
    ]);
  });

  it('carries a late answer back to its sender', async () => {
    const parent = new Controller();
    parent.addEventListener((event) => event.respondWith(Promise.resolve(42)));
    expect(await new Controller(parent).dispatchEvent(new Ping()).response).to.equal(42);
  });

  it('survives handlers that fail, now or later', async () => {
    const [errors, log] = [recordErrors(), []];
    const controller = standingOn(mount('<p></p>'));
    controller.addEventListener(() => JSON.parse('{'));
    controller.addEventListener(() => Promise.reject(new RangeError()));
    logging(log, 'last', controller).dispatchEvent(new Ping());
    await frame();
    expect([errors.map(({ name }) => name), log]).to.eql([['SyntaxError', 'RangeError'], ['last']]);
  });
});

describe('a button with an action', () => {
  it('fires for DOM listeners when there is no controller', async () => {
    const events = record(document, 'rad-action');
    await click(mount('<rad-button action="GO">Go</rad-button>'));
    expect(events.map(({ category }) => category)).to.eql(['GO']);
  });

  it('follows the controllers around its view when that is moved, or one comes between', () => {
    const [first, second] = [mount('<div></div>'), mount('<div></div>')];
    const [, later] = [first, second].map((element) => standingOn(element));
    first.innerHTML = `<div><p>${'<rad-button action="GO"></rad-button>'.repeat(3)}</p></div>`;
    const view = first.firstChild;
    const labels = () => [...view.querySelectorAll('rad-button')].map(({ text }) => text).join();
    standingOn(view);
    second.append(view);
    const action = later.addAction('GO', { label: 'a' });
    expect(labels()).to.equal('a,a,a');
    const label = signal('b');
    action.update({ label: () => label.value });
    label.value = 'c';
    expect(labels()).to.equal('c,c,c');
    standingOn(view.firstChild).addAction('GO', { label: 'd' });
    label.value = 'stale';
    expect(labels()).to.equal('d,d,d');
  });

  it('comes back into use after both its layout and its action disabled it', () => {
    const layout = mount('<rad-y disabled><rad-button action="GO">Go</rad-button></rad-y>');
    const enabled = signal(false);
    standingOn(layout).addAction('GO', { enabled: () => enabled.value });
    layout.disabled = false;
    expect(layout.firstChild.disabled).to.equal(true);
    enabled.value = true;
    expect(layout.firstChild.disabled).to.equal(false);
  });
});
