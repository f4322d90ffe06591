import { ViewController, defineModel } from '../dist/rad-elements.js';

const Parcel = defineModel('Parcel', {
  to: { type: 'string', label: 'Recipient', required: true },
  weight: {
    type: 'number',
    label: 'Weight in kg',
    validate: (kg) => kg > 30 && 'At most 30 kg.',
  },
  fragile: { type: 'boolean', label: 'Fragile' },
  receipt: 'string',
});

const view = document.querySelector('#parcel');
view.model = new Parcel({ to: 'Ada Lind', weight: 2.5 });
view.controller = new ViewController();
view.controller.addAction('BOOK', { label: 'Book' }, (event) => {
  event.consume();
  if (!view.querySelector('form').reportValidity()) return;
  event.entity.receipt = `Booked for ${event.entity.to}.`;
});
