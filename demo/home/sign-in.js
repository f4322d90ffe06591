import { UIFragment } from '../dist/rad-elements.js';

const signIn = UIFragment.parseJSON(`{
  n: {y: [
    {label: Welcome back, uiid: Title},
    {label: Sign in to see your bookings, uiid: Caption}
  ], gap: 2},
  c: [y, $email, $password],
  s: {button: Sign in, variant: primary},
  uiid: Card, gap: 20
}`);

const field = (label, type) =>
  Object.assign(document.createElement('rad-text-field'), {
    label,
    type,
    required: true,
  });

signIn.set('email', field('Email', 'email'));
signIn.set('password', field('Password', 'password'));
document.querySelector('#sign-in').append(signIn.getView());
