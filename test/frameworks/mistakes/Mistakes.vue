<template>
  <rad-button variant="loud" />
  <rad-grid :cols="true" />
  <rad-y :scrolable-y="true" />
  <rad-y @rad-action="(event) => event.catgory" />
</template>
