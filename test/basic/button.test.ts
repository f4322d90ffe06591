import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import '../../elements/basic/button.js';
import { click, focused, mount, press, record, until } from '../support/page.js';

function mountForm(content) {
  const form = mount(`<form>${content}</form>`);
  const submitted = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submitted.push([...new FormData(form, event.submitter)].join(';'));
  });
  return { form, submitted, button: form.querySelector('button, rad-button') };
}

// The native button is the oracle: both must pass the same tests.
for (const tag of ['button', 'rad-button']) {
  const markup = (attributes = '') => `<${tag} ${attributes}>Go</${tag}>`;

  describe(`<${tag}>`, () => {
    it('is pressed once by a click, by Enter, and by releasing Space', async () => {
      const button = mount(markup());
      const clicks = record(button, 'click');
      await click(button);
      await press('Enter');
      await sendKeys({ down: ' ' });
      expect(clicks).to.have.length(2);
      await sendKeys({ up: ' ' });
      expect(clicks).to.have.length(3);
    });

    it('is not pressed by a cancelled Enter', async () => {
      const button = mount(markup());
      const clicks = record(button, 'click');
      button.parentElement.addEventListener('keydown', (event) => event.preventDefault());
      button.focus();
      await press('Enter');
      expect(clicks).to.have.length(0);
    });

    it('shows a ring when Tab reaches it, and is skipped when disabled', async () => {
      const { form } = mountForm(`<input>${markup('disabled')}${markup('id="next"')}`);
      form.firstElementChild.focus();
      await press('Tab');
      expect(focused().id).to.equal('next');
      expect(getComputedStyle(focused()).outlineStyle).not.to.equal('none');
    });

    it('ignores clicks in a disabled fieldset', async () => {
      const { button, submitted } = mountForm(`<fieldset disabled>${markup()}</fieldset>`);
      const clicks = record(button, 'click');
      await click(button);
      expect([clicks, submitted]).to.eql([[], []]);
    });

    it('submits its form with its own value, even if the click stops propagating', async () => {
      const { form, button, submitted } = mountForm(markup('name="do" value="save"'));
      button.addEventListener('click', (event) => event.stopPropagation());
      await click(button);
      expect(submitted).to.eql(['do,save']);
      expect([...new FormData(form)]).to.eql([]);
    });

    it('submits after a listener stops all others', async () => {
      const { button, submitted } = mountForm(markup());
      button.addEventListener('click', (event) => event.stopImmediatePropagation());
      await click(button);
      await until(() => submitted.length > 0);
      expect(submitted).to.have.length(1);
    });

    it('does not submit when the click is cancelled, the form is invalid, or its type is button', async () => {
      for (const content of [
        markup('id="cancel"'),
        `<input required>${markup()}`,
        markup('type="button"'),
      ]) {
        const { form, button, submitted } = mountForm(content);
        form.addEventListener('click', (event) => button.id && event.preventDefault());
        await click(button);
        expect(submitted).to.eql([]);
      }
    });

    it('is the default button for Enter in a native field, unless disabled', async () => {
      const { form, button, submitted } = mountForm(
        `<input><input>${markup('name="a" value="b"')}`,
      );
      form.firstElementChild.focus();
      await press('Enter');
      button.disabled = true;
      await press('Enter');
      expect(submitted).to.eql(['a,b']);
    });

    it('resets its form', async () => {
      const { form, button } = mountForm(`<input value="first">${markup('type="reset"')}`);
      form.firstElementChild.value = 'second';
      await click(button);
      expect(form.firstElementChild.value).to.equal('first');
    });

    it('submits its value after a move into a frame', () => {
      const { form, button, submitted } = mountForm(markup('name="do" value="save"'));
      mount('<iframe></iframe>').contentDocument.body.append(form);
      button.click();
      expect(submitted).to.eql(['do,save']);
    });

    it('works inside a closed shadow root', async () => {
      const root = mount('<div></div>').attachShadow({ mode: 'closed' });
      root.innerHTML = markup();
      const clicks = record(root, 'click');
      root.firstElementChild.focus();
      await press('Enter', ' ');
      expect(clicks).to.have.length(2);
    });
  });
}

describe('<rad-button> for assistive technology', () => {
  it("is a button, but keeps an author's role and tabindex", () => {
    expect(mount('<rad-button>Go</rad-button>').role).to.equal('button');
    const item = mount('<rad-button role="menuitem" tabindex="-1">Go</rad-button>');
    expect([item.role, item.tabIndex]).to.eql(['menuitem', -1]);
  });

  it('has a name when it shows only an icon', async () => {
    const button = mount('<rad-button icon="arrow_back"></rad-button>');
    await expect(button).to.be.accessible();
    expect(button.title).to.equal('arrow back');
    button.text = 'Return';
    expect(button.title).to.equal('');
  });
});
