import { UIFragment } from './dist/rad-elements.js';

const input = (properties) => Object.assign(document.createElement('input'), properties);

const signIn = UIFragment.parseJSON(
  `{
  n: {label: Sign in, uiid: Title},
  c: [y, $email, $password],
  s: {flow: [{button: Help, type: button, variant: plain}, {button: Continue, variant: primary}], align: right},
  uiid: Card
}`,
)
  .set('email', input({ type: 'email', placeholder: 'Email', ariaLabel: 'Email' }))
  .set('password', input({ type: 'password', placeholder: 'Password', ariaLabel: 'Password' }));

const form = document.querySelector('#sign-in');
form.append(signIn.getView());
form.addEventListener('submit', (event) => event.preventDefault());
