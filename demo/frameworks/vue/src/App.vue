<script setup lang="ts">
import { ref } from 'vue';
import { describeTrip, firstTrip, pageFragment } from '../../common/trip';
import PackingList from './PackingList.vue';
import TravellerCard from './TravellerCard.vue';
import TripForm from './TripForm.vue';

const trip = ref({ ...firstTrip });
</script>

<template>
  <rad-fragment :template="pageFragment">
    <rad-y slot="summary">
      <h1>Trip planner</h1>
      <p id="summary">{{ describeTrip(trip) }}</p>
    </rad-y>
    <TravellerCard slot="traveller" />
    <TripForm slot="trip" v-model="trip" />
    <PackingList slot="packing" />
  </rad-fragment>
</template>
