import { expect } from '@open-wc/testing';
import '../../index.js';
import { click, frame, mount, record } from '../support/page.js';

const states = (root) =>
  [...root.querySelectorAll('input, rad-button')].map((c) => c.matches(':disabled'));

describe('a disabled layout', () => {
  it("disables every control, and restores each one's own state", async () => {
    const layout = mount(
      '<rad-container disabled><input><p><input disabled></p><rad-button>Go</rad-button>',
    );
    const clicks = record(layout.lastElementChild, 'click');
    await click(layout.lastElementChild);
    expect([states(layout), clicks]).to.eql([[true, true, true], []]);
    layout.disabled = false;
    expect(states(layout)).to.eql([false, true, false]);
  });

  it('remembers what owners set meanwhile', async () => {
    const layout = mount('<rad-container disabled><input><input disabled></rad-container>');
    layout.firstChild.disabled = true;
    layout.lastChild.disabled = false;
    await frame();
    expect(states(layout)).to.eql([true, true]);
    layout.disabled = false;
    expect(states(layout)).to.eql([true, false]);
  });

  it('takes controls that arrive, in shadow roots too, and frees those that leave', async () => {
    const layout = mount('<rad-container disabled><input></rad-container>');
    const [leaving, arriving] = [layout.firstChild, document.createElement('input')];
    layout.after(leaving);
    layout
      .appendChild(document.createElement('div'))
      .attachShadow({ mode: 'open' })
      .append(arriving);
    await frame();
    expect([leaving.disabled, arriving.disabled]).to.eql([false, true]);
  });

  it('holds until the outer and the inner layout are both enabled', () => {
    for (const order of ['slice', 'reverse']) {
      const outer = mount('<rad-container disabled><rad-container disabled><input>');
      const seen = [outer, outer.firstChild][order]().map((layout) => {
        layout.disabled = false;
        return states(outer)[0];
      });
      expect(seen).to.eql([true, false]);
    }
  });
});
