<rad-button variant="loud"></rad-button>
<rad-grid cols={true}></rad-grid>
<rad-y scrolableY={true}></rad-y>
<rad-y onrad-action={(event) => event.catgory}></rad-y>

<script lang="ts"></script>
