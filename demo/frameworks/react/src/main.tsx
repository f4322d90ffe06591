import 'rad-elements';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import '../../common/style.css';
import { describeTrip, firstTrip, pageFragment } from '../../common/trip';
import { PackingList } from './PackingList';
import { TravellerCard } from './TravellerCard';
import { TripForm } from './TripForm';

function App() {
  const [trip, setTrip] = useState(firstTrip);
  return (
    <rad-fragment template={pageFragment}>
      <rad-y slot="summary">
        <h1>Trip planner</h1>
        <p id="summary">{describeTrip(trip)}</p>
      </rad-y>
      <TravellerCard slot="traveller" />
      <TripForm slot="trip" trip={trip} onChange={setTrip} />
      <PackingList slot="packing" />
    </rad-fragment>
  );
}

createRoot(document.querySelector('main')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
