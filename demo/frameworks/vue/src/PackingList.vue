<script setup lang="ts">
import type { ReorderEvent } from 'rad-elements';
import { ref } from 'vue';
import { afterAction, firstItems, moved, withItem } from '../../common/trip';

const items = ref(structuredClone(firstItems));
const draft = ref('');

function add() {
  items.value = withItem(items.value, draft.value);
  draft.value = '';
}

function reorder({ oldIndex, newIndex }: ReorderEvent) {
  items.value = moved(items.value, oldIndex, newIndex);
}
</script>

<template>
  <rad-y uiid="Card">
    <h2 id="packed">
      Packed {{ items.filter((item) => item.packed).length }} of {{ items.length }}
    </h2>
    <rad-y id="items" gap="0" reorderable @rad-reorder.prevent="reorder">
      <rad-x
        v-for="(item, index) in items"
        :key="item.name"
        @rad-action="items = afterAction(items, index, $event.category)"
      >
        <rad-check-box v-model="item.packed" type="checkbox" :text="item.name" />
        <rad-button
          action="UP"
          icon="arrow_upward"
          title="Move up"
          variant="plain"
          :disabled="index === 0"
        />
        <rad-button action="REMOVE" icon="luggage" title="Leave at home" variant="plain" />
      </rad-x>
    </rad-y>
    <form @submit.prevent="add">
      <rad-x>
        <rad-text-field id="draft" v-model="draft" hint="Something else" />
        <rad-button variant="primary">Add</rad-button>
      </rad-x>
    </form>
  </rad-y>
</template>
