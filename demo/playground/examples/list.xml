<border>
  <define-tag name="ferries" type="list"/>
  <define-category name="RESERVE"/>

  <label constraint="north" uiid="Title">Departures</label>
  <entityList tag="ferries" scrollableY="true" gap="8">
    <row-template>
      <border uiid="Card">
        <y gap="0">
          <label uiid="Heading" bind-text="${name}"/>
          <label uiid="Caption" bind-text="${leaves} · ${free} seats free"/>
        </y>
        <button constraint="east" action="RESERVE" text="Reserve"
          bind-hidden="js:${free}.int == 0"/>
      </border>
    </row-template>
  </entityList>
</border>
