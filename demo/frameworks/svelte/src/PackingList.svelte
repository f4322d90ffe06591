<script lang="ts">
  import type { ReorderEvent } from 'rad-elements';
  import { afterAction, firstItems, moved, withItem } from '../../common/trip';

  let items = $state(firstItems);
  let draft = $state('');

  function add(event: SubmitEvent) {
    event.preventDefault();
    items = withItem(items, draft);
    draft = '';
  }

  function reorder(event: ReorderEvent) {
    event.preventDefault();
    items = moved(items, event.oldIndex, event.newIndex);
  }
</script>

<rad-y uiid="Card">
  <h2 id="packed">Packed {items.filter((item) => item.packed).length} of {items.length}</h2>
  <rad-y id="items" gap="0" reorderable onrad-reorder={reorder}>
    {#each items as item, index (item.name)}
      <rad-x onrad-action={(event) => (items = afterAction(items, index, event.category))}>
        <rad-check-box
          text={item.name}
          checked={item.packed}
          oninput={(event) => (item.packed = event.currentTarget.checked)}
        ></rad-check-box>
        <rad-button
          action="UP"
          icon="arrow_upward"
          title="Move up"
          variant="plain"
          disabled={index === 0}
        ></rad-button>
        <rad-button action="REMOVE" icon="luggage" title="Leave at home" variant="plain"
        ></rad-button>
      </rad-x>
    {/each}
  </rad-y>
  <form onsubmit={add}>
    <rad-x>
      <rad-text-field
        id="draft"
        hint="Something else"
        value={draft}
        oninput={(event) => (draft = event.currentTarget.value)}
      ></rad-text-field>
      <rad-button variant="primary">Add</rad-button>
    </rad-x>
  </form>
</rad-y>
