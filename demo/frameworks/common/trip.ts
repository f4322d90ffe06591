// What the four applications have in common: data and templates, free of any framework.

export interface Item {
  name: string;
  packed: boolean;
}

export const firstItems: Item[] = [
  { name: 'Passport', packed: true },
  { name: 'Raincoat', packed: false },
  { name: 'Charger', packed: false },
];

export const transports = [{ name: 'Train' }, { name: 'Ferry' }, { name: 'Coach' }];
export const seats = ['Window', 'Aisle'];

export const firstTrip = {
  destination: 'Riga',
  transport: transports[1],
  nights: 3,
  insured: true,
  flexible: false,
  seat: 'Aisle',
};

export type Trip = typeof firstTrip;

/** Each value is used as its own type, so that text in place of a number or a flag would show. */
export function describeTrip(trip: Trip): string {
  const { destination, transport, nights, seat } = trip;
  const extras = [trip.insured === true && 'insured', trip.flexible === true && 'flexible'];
  const parts = [`${destination} by ${transport.name}`, `${nights + 1} days`, seat, ...extras];
  return parts.filter(Boolean).join(' · ');
}

export function moved<T>(list: T[], from: number, to: number): T[] {
  const rest = list.filter((_, index) => index !== from);
  return [...rest.slice(0, to), list[from], ...rest.slice(to)];
}

export const withItem = (items: Item[], name: string): Item[] =>
  name.trim() && !items.some((item) => item.name === name)
    ? [...items, { name, packed: false }]
    : items;

/** The list after a row's button has fired its action. */
export function afterAction(items: Item[], index: number, category: string): Item[] {
  if (category === 'REMOVE') return items.filter((_, other) => other !== index);
  return moved(items, index, Math.max(index - 1, 0));
}

export const pageFragment = '{n:$summary, c:[y, $trip, $packing, $traveller]}';

export const travellerProperties = { name: 'string', bags: 'int' } as const;

export const travellerView = `<y>
  <textField tag="name" label="Traveller"/>
  <x>
    <label bind-text="java:'Bags: ' + \${bags}.int"/>
    <button text="Travel light" variant="plain"><bind-action category="NO_BAGS"/></button>
  </x>
</y>`;
