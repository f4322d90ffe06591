<script setup lang="ts">
import { firstTrip, seats, transports, type Trip } from '../../common/trip';

const trip = defineModel<Trip>({ required: true });
</script>

<template>
  <rad-y uiid="Card">
    <rad-grid :cols="2">
      <rad-text-field id="destination" v-model="trip.destination" label="Destination" />
      <rad-combo-box id="transport" v-model="trip.transport" label="By" :options="transports" />
    </rad-grid>
    <rad-slider id="nights" v-model="trip.nights" label="Nights" :min="1" :max="14" />
    <rad-flow>
      <rad-radio-button
        v-for="seat in seats"
        :key="seat"
        v-model="trip.seat"
        type="radio"
        name="seat"
        :value="seat"
        :text="seat"
      />
    </rad-flow>
    <rad-flow>
      <rad-check-box id="insured" v-model="trip.insured">Insured</rad-check-box>
      <rad-switch id="flexible" v-model="trip.flexible">Flexible dates</rad-switch>
    </rad-flow>
    <rad-button id="reset" action="RESET" @rad-action="trip = { ...firstTrip }"
      >Start over</rad-button
    >
  </rad-y>
</template>
