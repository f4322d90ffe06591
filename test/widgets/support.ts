import { provideAddressFilter } from '../../elements/base/addresses.js';
import { provideModel } from '../../src/context.js';
import { ViewController } from '../../src/controllers/view-controller.js';
import { entity } from '../../src/models/plain-entity.js';
import { mount } from '../support/page.js';

/** The browser's cache outlives a test file, so each starts from a number of its own. */
let pictures = Math.round(performance.timeOrigin) * 1000;

/** The address of a picture of 40 by 20 pixels that nothing has fetched yet. */
export const picture = () => `${location.origin}/test/widgets/picture.svg?${pictures++}`;

export const wasFetched = (address) => performance.getEntriesByName(address).length > 0;

export const part = (element, name) => element.shadowRoot.querySelector(`[part~=${name}]`);

/** Mounts markup under a model, a controller and an address filter, all there before it is. */
export function mountIn(markup, { data = {}, filter } = {}) {
  const view = document.createElement('div');
  const [model, controller] = [entity(data), new ViewController()];
  provideModel(view, { model });
  controller.setView(view);
  if (filter) provideAddressFilter(view, filter);
  mount(view).innerHTML = markup;
  return { element: view.firstElementChild, view, model, controller };
}
