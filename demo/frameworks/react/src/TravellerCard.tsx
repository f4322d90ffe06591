import { defineModel } from 'rad-elements';
import { useState } from 'react';
import { travellerProperties, travellerView } from '../../common/trip';
import { useEntity } from './use-entity';

const Traveller = defineModel('Traveller', travellerProperties);

export function TravellerCard({ slot }: { slot: string }) {
  const [traveller] = useState(() => new Traveller({ name: 'Ada', bags: 1 }));
  const tag = useEntity(() => `${traveller.name} × ${traveller.bags}`);
  return (
    <rad-y slot={slot} uiid="Card">
      <rad-view
        template={travellerView}
        model={traveller}
        actions="NO_BAGS"
        onrad-action={() => (traveller.bags = 0)}
      />
      <p id="tag">Luggage tags: {tag}</p>
      <rad-button id="add-bag" onClick={() => traveller.bags++}>
        Add a bag
      </rad-button>
    </rad-y>
  );
}
