// Runs in the preview's frame, which gives a template a viewport of its own. It takes nothing from
// its address and listens to no messages: only the playground, of the same origin, can call it.
import { UIFragment, effect, untracked } from '../dist/rad-elements.js';

const create = (tag, properties) => Object.assign(document.createElement(tag), properties);
let stopReporting;

function buildFragment({ kind, text, model, placeholders }) {
  const fragment = kind === 'xml' ? UIFragment.parseXML(text) : UIFragment.parseJSON(text);
  const values = new Map(Object.entries(model).map(([key, value]) => [key.toLowerCase(), value]));
  for (const name of placeholders) {
    const value = values.get(name.toLowerCase());
    const standIn = () => create('rad-label', { text: `$${name}`, className: 'stand-in' });
    fragment.set(name, /^(string|number)$/.test(typeof value) ? value : standIn());
  }
  return fragment.getView();
}

function buildView({ text, model, trusted, categories }) {
  const actions = categories.join(' ');
  const view = create('rad-view', { untrusted: !trusted, actions, model, template: text });
  return new Promise((resolve, reject) => {
    const fail = (event) => {
      if (event.target !== view || view.definition) return;
      event.preventDefault();
      view.remove();
      reject(event.error);
    };
    view.addEventListener('rad-error', fail);
    view.addEventListener('rad-load', () => resolve(view), { once: true });
    // Beside the last good one, which stays if this one cannot be built.
    document.body.append(view);
  });
}

function reportChanges(view, onModel) {
  let isFirst = true;
  return effect(() => {
    const model = view.model.toJSON();
    if (!isFirst) untracked(() => onModel(model));
    isFirst = false;
  });
}

function keepOnly(kept) {
  stopReporting?.();
  for (const child of [...document.body.children]) if (child !== kept) child.remove();
}

// A form has nowhere to go, and would take the preview with it.
addEventListener('submit', (event) => event.preventDefault());

window.preview = {
  /** Shows a checked draft, or rejects and leaves the last one. `onModel` hears of its edits. */
  async show(draft, onModel) {
    // Parsed here, so that the objects are of this window.
    const given = { ...draft, model: JSON.parse(draft.model) };
    const isView = draft.kind === 'view';
    const content = isView ? await buildView(given) : buildFragment(given);
    keepOnly(content);
    if (isView) stopReporting = reportChanges(content, onModel);
    else document.body.append(content);
  },
  isEmpty: () => !document.body.firstElementChild,
  clear: () => keepOnly(null),
};
