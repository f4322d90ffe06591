<script lang="ts">
  import { firstTrip, seats, transports, type Trip } from '../../common/trip';

  let { trip = $bindable() }: { trip: Trip } = $props();
</script>

<rad-y uiid="Card">
  <rad-grid cols={2}>
    <rad-text-field
      id="destination"
      label="Destination"
      value={trip.destination}
      oninput={(event) => (trip.destination = event.currentTarget.value)}
    ></rad-text-field>
    <rad-combo-box
      id="transport"
      label="By"
      options={transports}
      value={trip.transport}
      oninput={(event) => (trip.transport = event.currentTarget.value as Trip['transport'])}
    ></rad-combo-box>
  </rad-grid>
  <rad-slider
    id="nights"
    label="Nights"
    min={1}
    max={14}
    value={trip.nights}
    oninput={(event) => (trip.nights = event.currentTarget.value)}
  ></rad-slider>
  <rad-flow>
    {#each seats as seat (seat)}
      <rad-radio-button
        name="seat"
        text={seat}
        checked={trip.seat === seat}
        oninput={() => (trip.seat = seat)}
      ></rad-radio-button>
    {/each}
  </rad-flow>
  <rad-flow>
    <rad-check-box
      id="insured"
      checked={trip.insured}
      oninput={(event) => (trip.insured = event.currentTarget.checked)}>Insured</rad-check-box
    >
    <rad-switch
      id="flexible"
      checked={trip.flexible}
      oninput={(event) => (trip.flexible = event.currentTarget.checked)}>Flexible dates</rad-switch
    >
  </rad-flow>
  <rad-button id="reset" action="RESET" onrad-action={() => (trip = { ...firstTrip })}>
    Start over
  </rad-button>
</rad-y>
