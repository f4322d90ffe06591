<script lang="ts">
  import { computed, defineModel } from 'rad-elements';
  import { travellerProperties, travellerView } from '../../common/trip';

  const Traveller = defineModel('Traveller', travellerProperties);
  const traveller = new Traveller({ name: 'Ada', bags: 1 });
  // A signal is a Svelte store as it is.
  const tag = computed(() => `${traveller.name} × ${traveller.bags}`);
</script>

<rad-y uiid="Card">
  <rad-view
    template={travellerView}
    model={traveller}
    actions="NO_BAGS"
    onrad-action={() => (traveller.bags = 0)}
  ></rad-view>
  <p id="tag">Luggage tags: {$tag}</p>
  <rad-button id="add-bag" action="ADD_BAG" onrad-action={() => traveller.bags++}>
    Add a bag
  </rad-button>
</rad-y>
