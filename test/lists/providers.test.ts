import { expect } from '@open-wc/testing';
import {
  EntityListProvider,
  JsonProvider,
  ProviderRequest,
  UpdateProviderRequestEvent,
} from '../../index.js';
import { ViewController } from '../../src/controllers/view-controller.js';
import { EntityList } from '../../src/models/entity-list.js';
import { click, mount, recordErrors, until } from '../support/page.js';
import { boxes, mountList, part, people, rowsOf, settled, statusOf, textsOf } from './support.js';

/** A provider that the test answers for. */
function manual() {
  const requests = [];
  return { requests, getEntities: (request) => void requests.push(request) };
}

class Endless extends EntityListProvider {
  pages = 0;
  size = 10;
  getEntities(request) {
    request.setNextRequest(new ProviderRequest());
    request.complete(people(this.size, `${this.pages++}.`));
    return request;
  }
}

describe('a list with a provider', () => {
  it('finds it by class, by key or unasked, among the lookups', async () => {
    for (const provider of [Endless, 'people', null]) {
      const controller = new (class extends ViewController {
        onStartController() {
          this.addLookup('people', new Endless());
        }
      })();
      expect(textsOf(await mountList('', { controller, provider }))[0]).to.equal('0.0');
    }
  });

  it('says which provider is missing', async () => {
    const errors = recordErrors();
    await mountList('', { provider: Endless });
    expect(errors.map(String).join()).to.contain('no controller has the provider Endless');
  });

  for (const attributes of ['', 'virtual="false"']) {
    it(`pages as the end nears, and no further, with <${attributes}>`, async () => {
      const provider = new Endless();
      const list = await mountList(attributes, { provider, renderer: boxes });
      await until(() => list.scrollHeight >= 2 * innerHeight);
      await settled();
      const { pages } = provider;
      await settled();
      expect(provider.pages).to.equal(pages);
      list.scrollTop = list.scrollHeight;
      await until(() => provider.pages > pages);
    });
  }

  it('leaves it to the user after ten empty pages, and when it starts with rows', async () => {
    const provider = Object.assign(new Endless(), { size: 0 });
    const list = await mountList('', { provider });
    await until(() => !part(list, 'retry').hidden);
    expect(provider.pages).to.equal(10);

    const filled = await mountList('', { provider: { getEntities: () => ['b'] }, model: ['a'] });
    expect(textsOf(filled)).to.eql(['a']);
    await click(part(filled, 'retry'));
    expect(textsOf(filled)).to.eql(['a', 'b']);
  });

  it('is busy until the answer, and takes a new name along with a change of rows', async () => {
    const provider = manual();
    const list = await mountList('', { provider });
    const container = list.querySelector('[role=list]');
    expect(container.ariaBusy).to.equal('true');
    provider.requests[0].complete(people(2));
    await until(() => container.ariaBusy === null);
    list.model.remove(list.model.get(0));
    list.ariaLabel = 'People';
    await settled();
    expect([container.ariaLabel, textsOf(list)]).to.eql(['People', ['p1']]);
  });

  it('aborts a stale request and ignores its answer', async () => {
    const provider = manual();
    const list = await mountList('', { provider });
    expect(statusOf(list)).to.equal('Loading…');
    const done = list.refresh();
    const [stale, fresh] = provider.requests;
    expect([stale.signal.aborted, fresh.signal.aborted, fresh.type]).to.eql([
      true,
      false,
      'refresh',
    ]);
    fresh.complete(['fresh']);
    stale.complete(['stale']);
    await done;
    await settled();
    expect(textsOf(list)).to.eql(['fresh']);
  });

  it('keeps a request through a move, aborts it on leaving, and repeats it on return', async () => {
    const provider = manual();
    const list = await mountList('', { provider });
    mount(list);
    await settled();
    expect(provider.requests.map(({ signal }) => signal.aborted)).to.eql([false]);
    list.remove();
    await settled();
    mount(list);
    await settled();
    expect(provider.requests.map(({ signal }) => signal.aborted)).to.eql([true, false]);
  });

  it('starts from the top after a refresh', async () => {
    const list = await mountList('', { provider: { getEntities: () => people(500) } });
    list.scrollToIndex(300);
    await list.refresh();
    await settled();
    expect([list.scrollTop, textsOf(list)[0]]).to.eql([0, 'p0']);
  });

  it('loads afresh from another provider', async () => {
    const list = await mountList('', { provider: { getEntities: () => ['old'] } });
    list.provider = { getEntities: async () => ['new'] };
    await until(() => `${textsOf(list)}` === 'new');
  });

  it('shows the states that it is given, each in its turn', async () => {
    const errors = recordErrors();
    const provider = manual();
    const states = ['loading', 'empty', 'error'].map((name) => `<p slot="${name}">${name}</p>`);
    const list = await mountList('', { provider }, states.join(''));
    const shown = () =>
      [...list.querySelectorAll('p')].filter((p) => p.offsetHeight).map((p) => p.slot);
    expect(shown()).to.eql(['loading']);
    provider.requests[0].complete({ not: 'rows' });
    await settled();
    expect(shown()).to.eql(['error']);
    expect(errors[0].message).to.contain('not a list of rows');
    await click(part(list, 'retry'));
    provider.requests[1].complete([]);
    await settled();
    expect(shown()).to.eql(['empty']);
  });

  it('refreshes after a long pull from the top, and not after a short one', async () => {
    const provider = manual();
    const list = await mountList('', { provider, model: people(3) });
    const pull = (distance) => {
      for (const [type, clientY] of [['touchstart', 0], ['touchmove', distance], ['touchend']]) {
        const event = Object.assign(new Event(type, { bubbles: true }), {
          touches: [{ clientX: 0, clientY }],
        });
        rowsOf(list)[0].dispatchEvent(event);
      }
    };
    pull(30);
    expect(provider.requests).to.have.length(0);
    pull(120);
    expect(provider.requests.map(({ type }) => type)).to.eql(['refresh']);
  });
});

describe('a list with actions that load', () => {
  it('takes the answer of a handler, by request or by response', async () => {
    const controller = new ViewController();
    controller.addAction('MORE', ({ extras }) => extras.request.complete(['first']));
    controller.addAction('AGAIN', (event) => event.respondWith(['again']));
    const list = await mountList('load-more-action="MORE" refresh-action="AGAIN"', { controller });
    expect(textsOf(list)).to.eql(['first']);
    await list.refresh();
    expect(textsOf(list)).to.eql(['again']);
  });

  it('asks a handler that adds rows itself again, until it adds none', async () => {
    const [controller, model] = [new ViewController(), new EntityList()];
    let calls = 0;
    controller.addAction('MORE', () => calls++ < 3 && model.add('row'));
    const list = await mountList('load-more-action="MORE"', { controller, model });
    await until(() => calls === 4);
    await settled();
    expect([calls, model.size, statusOf(list)]).to.eql([4, 3, '']);
  });
});

describe('JsonProvider', () => {
  function serve(query, options) {
    const base = `/paged/${crypto.randomUUID().replaceAll('-', '')}`;
    const ask = async (command) => (await fetch(`${base}/${command}`)).json();
    const logged = async (condition) => {
      while (!condition(await ask('log'))) await settled();
    };
    return { provider: new JsonProvider(`${base}?${query}`, options), ask, logged };
  }
  const nested = {
    rows: (body) => body.found.people,
    next: (body, url) => body.following && { page: +url.searchParams.get('page') + 1 },
  };

  for (const [style, options] of [['body'], ['header'], ['nested', nested]]) {
    it(`pages past empty pages, with the ${style} style of link and a query`, async () => {
      const controller = new ViewController();
      controller.addEventListener((event) => {
        if (event instanceof UpdateProviderRequestEvent) event.request.query.q = 'a&b';
      });
      const { provider } = serve(`pages=1,0,0,2&style=${style}`, options);
      const list = await mountList('', { controller, provider });
      await until(() => !statusOf(list));
      expect(textsOf(list)).to.eql(['a&b 0.0', 'a&b 3.0', 'a&b 3.1']);
    });
  }

  it('keeps its rows after a failure, and retries that page alone', async () => {
    const errors = recordErrors();
    const { provider, ask } = serve('pages=1,1&fail=1');
    const list = await mountList('', { provider });
    await until(() => statusOf(list) === 'Could not load.');
    expect(textsOf(list)).to.eql(['row 0.0']);
    expect(errors[0].message).to.match(/page=1 answered with status 503/);
    await expect(list).to.be.accessible();
    await click(part(list, 'retry'));
    await until(() => textsOf(list).length === 2);
    expect((await ask('log')).asked).to.eql(['0', '1', '1']);
  });

  it('waits for a slow page, and hangs up on one that a refresh overtakes', async () => {
    const slow = serve('pages=1&hold=0');
    const waiting = await mountList('', { provider: slow.provider });
    await slow.logged(({ asked }) => asked.length);
    expect(statusOf(waiting)).to.equal('Loading…');
    await slow.ask('release');
    await until(() => textsOf(waiting).length === 1);

    const errors = recordErrors();
    const { provider, ask, logged } = serve('pages=1,1&hold=1');
    const list = await mountList('', { provider });
    await logged(({ asked }) => asked.length === 2);
    await list.refresh();
    await logged(({ dropped }) => dropped.length);
    await ask('release');
    await until(() => !statusOf(list));
    expect(textsOf(list)).to.eql(['row 0.0', 'row 1.0']);
    expect(errors).to.eql([]);
  });

  for (const [style, message] of [
    ['text', 'did not send JSON'],
    ['nested', 'sent no array of rows'],
    ['elsewhere', `is not on ${location.origin}`],
  ]) {
    it(`reports an answer that ${message.replace(location.origin, 'its origin')}`, async () => {
      const errors = recordErrors();
      await mountList('', { provider: serve(`pages=1&style=${style}`).provider });
      await until(() => errors.length);
      expect(errors[0].message).to.contain(message);
    });
  }
});
