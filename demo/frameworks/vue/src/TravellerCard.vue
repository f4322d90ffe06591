<script setup lang="ts">
import { defineModel as defineRadModel } from 'rad-elements';
import { travellerProperties, travellerView } from '../../common/trip';
import { useEntity } from './use-entity';

const Traveller = defineRadModel('Traveller', travellerProperties);
const traveller = new Traveller({ name: 'Ada', bags: 1 });
const tag = useEntity(() => `${traveller.name} × ${traveller.bags}`);
</script>

<template>
  <rad-y uiid="Card">
    <rad-view
      :template="travellerView"
      :model="traveller"
      actions="NO_BAGS"
      @rad-action="traveller.bags = 0"
    />
    <p id="tag">Luggage tags: {{ tag }}</p>
    <rad-button id="add-bag" @click="traveller.bags++">Add a bag</rad-button>
  </rad-y>
</template>
