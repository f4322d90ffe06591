import { expect } from '@open-wc/testing';
import '../../elements/widgets/multi-button.js';
import { box, click, mount, press, record } from '../support/page.js';
import { part } from './support.js';

describe('<rad-multi-button>', () => {
  const markup = '<rad-multi-button icon="add" line1="First" line3="Third"></rad-multi-button>';

  it('stacks the lines that it has beside the icon, in a clone too', () => {
    const button = mount(mount(markup).cloneNode(true));
    const [first, third] = ['line1', 'line3'].map((name) => box(part(button, name), button));
    expect([first[0], third[0]]).to.eql([53, 53]);
    expect(third[1]).to.be.closeTo(first[1] + first[3], 1);
    expect(button.shadowRoot.textContent).to.equal('FirstThird');
  });

  it('is a button, named by its lines', async () => {
    const button = mount(markup);
    const clicks = record(button, 'click');
    await click(part(button, 'line1'));
    await press('Enter');
    expect([clicks.length, button.title]).to.eql([2, '']);
    await expect(button).to.be.accessible();
  });
});
