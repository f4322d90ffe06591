import { firstTrip, seats, transports, type Trip } from '../../common/trip';

interface Props {
  slot: string;
  trip: Trip;
  onChange(trip: Trip): void;
}

export function TripForm({ slot, trip, onChange }: Props) {
  const change = (part: Partial<Trip>) => onChange({ ...trip, ...part });
  return (
    <rad-y slot={slot} uiid="Card">
      <rad-grid cols={2}>
        <rad-text-field
          id="destination"
          label="Destination"
          value={trip.destination}
          onInput={(event) => change({ destination: event.currentTarget.value })}
        />
        <rad-combo-box
          id="transport"
          label="By"
          options={transports}
          value={trip.transport}
          onInput={(event) => change({ transport: event.currentTarget.value as Trip['transport'] })}
        />
      </rad-grid>
      <rad-slider
        id="nights"
        label="Nights"
        min={1}
        max={14}
        value={trip.nights}
        onInput={(event) => change({ nights: event.currentTarget.value })}
      />
      <rad-flow>
        {seats.map((seat) => (
          <rad-radio-button
            key={seat}
            name="seat"
            text={seat}
            checked={trip.seat === seat}
            onInput={() => change({ seat })}
          />
        ))}
      </rad-flow>
      <rad-flow>
        <rad-check-box
          id="insured"
          checked={trip.insured}
          onInput={(event) => change({ insured: event.currentTarget.checked })}
        >
          Insured
        </rad-check-box>
        <rad-switch
          id="flexible"
          checked={trip.flexible}
          onInput={(event) => change({ flexible: event.currentTarget.checked })}
        >
          Flexible dates
        </rad-switch>
      </rad-flow>
      <rad-button id="reset" action="RESET" onrad-action={() => onChange(firstTrip)}>
        Start over
      </rad-button>
    </rad-y>
  );
}
