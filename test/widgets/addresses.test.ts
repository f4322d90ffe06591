import { expect } from '@open-wc/testing';
import { allowedAddress, provideAddressFilter } from '../../elements/base/addresses.js';
import '../../index.js';
import { mount, recordErrors, thrownBy, until } from '../support/page.js';
import { mountIn, picture, wasFetched } from './support.js';

/** Waits for a picture that is asked for later than whatever should not have been. */
async function laterFetch() {
  const address = picture();
  mount(`<rad-label icon="${address}"></rad-label>`);
  await until(() => wasFetched(address));
}

describe('allowedAddress', () => {
  it('asks every filter above, through shadow roots', () => {
    const outer = mount('<div></div>');
    const inner = outer.attachShadow({ mode: 'closed' }).appendChild(document.createElement('p'));
    provideAddressFilter(outer, (url) => url.pathname !== '/a');
    provideAddressFilter(inner, (url) => url.pathname !== '/b');
    expect(allowedAddress(inner, '/c')).to.equal(`${location.origin}/c`);
    for (const address of ['/a', '/b', 'javascript:void 0', 'http://']) {
      const error = thrownBy(() => allowedAddress(inner, address));
      expect(error).to.be.instanceOf(TypeError);
      expect(error.message).to.contain(`"${address}"`);
    }
  });
});

for (const [tag, property] of [
  ['rad-label', 'icon'],
  ['rad-image', 'src'],
  ['rad-avatar', 'entity'],
  ['rad-entity-label', 'entity'],
  ['rad-media-player', 'src'],
  ['rad-media-player', 'poster'],
  ['rad-browser', 'src'],
]) {
  describe(`the ${property} of <${tag}>`, () => {
    function prepare() {
      const [element, address] = [document.createElement(tag), picture()];
      element[property] = property === 'entity' ? { thumbnailUrl: address } : address;
      return { element, address };
    }

    it('is fetched once it is on the page', async () => {
      const { element, address } = prepare();
      await laterFetch();
      expect(wasFetched(address)).to.equal(false);
      mount(element);
      await until(() => wasFetched(address) || element.media?.currentSrc === address);
    });

    it('is reported, and not fetched, when a filter refuses it', async () => {
      const errors = recordErrors();
      const { element, address } = prepare();
      mountIn('', { filter: () => false }).view.append(element);
      await laterFetch();
      expect(wasFetched(address)).to.equal(false);
      expect(element.media?.currentSrc ?? '').to.equal('');
      expect(errors).to.have.length(1);
      expect(errors[0].message).to.contain(address);
    });
  });
}
