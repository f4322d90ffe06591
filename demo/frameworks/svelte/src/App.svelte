<script lang="ts">
  import { describeTrip, firstTrip, pageFragment } from '../../common/trip';
  import PackingList from './PackingList.svelte';
  import TravellerCard from './TravellerCard.svelte';
  import TripForm from './TripForm.svelte';

  let trip = $state({ ...firstTrip });
</script>

<rad-fragment template={pageFragment}>
  <rad-y slot="summary">
    <h1>Trip planner</h1>
    <p id="summary">{describeTrip(trip)}</p>
  </rad-y>
  <div slot="traveller"><TravellerCard /></div>
  <div slot="trip"><TripForm bind:trip /></div>
  <div slot="packing"><PackingList /></div>
</rad-fragment>
