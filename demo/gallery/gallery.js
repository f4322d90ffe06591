// Each example is a <template>: it is copied to make the live one, and written out as its listing.
import { controller, model } from './data.js';
import { listing, markupOf } from './listing.js';

const examples = Object.assign(document.querySelector('#examples'), { model, controller });

// These two fail on purpose, and show it themselves.
examples.addEventListener('rad-error', (event) => {
  if (event.target.matches('[load-more-action=FAIL], rad-image[src$=".html"]'))
    event.preventDefault();
});

for (const template of examples.querySelectorAll('article > template')) {
  const stage = document.createElement('div');
  stage.className = 'stage';
  stage.append(document.importNode(template.content, true));
  template.after(stage, listing(markupOf(template)));
}

for (const { id, firstElementChild: heading } of examples.children) {
  const link = document.querySelector('main > nav').appendChild(document.createElement('a'));
  Object.assign(link, { href: `#${id}`, textContent: heading.textContent });
}

const lastAction = document.querySelector('main > output');
let clearing;
examples.addEventListener('rad-action', ({ category, action, extras }) => {
  if (extras.request) return;
  lastAction.value = `Action ${category} ${action.stateFor(examples.model).label ?? ''}`;
  clearTimeout(clearing);
  clearing = setTimeout(() => (lastAction.value = ''), 4000);
});

const root = document.documentElement;
const looks = {
  dark: (on) => (root.style.colorScheme = on ? 'dark' : 'light'),
  rtl: (on) =>
    examples.querySelectorAll('.stage').forEach((each) => (each.dir = on ? 'rtl' : 'ltr')),
  brand: (on) => root.classList.toggle('brand', on),
};
const switches = document.querySelector('#looks');
switches.querySelector('[name=dark]').checked = matchMedia('(prefers-color-scheme: dark)').matches;
switches.addEventListener('change', ({ target }) => looks[target.name](target.checked));

for (const article of examples.querySelectorAll('[data-file]')) {
  const code = listing(await (await fetch(article.dataset.file)).text());
  const markup = article.querySelector('pre');
  if (markup) markup.append(...listing(' ').children, ...code.children);
  else article.append(code);
}
