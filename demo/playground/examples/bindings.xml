<y>
  <define-tag name="guest"/>
  <define-tag name="nights" type="int"/>
  <define-tag name="breakfast" type="boolean"/>

  <label uiid="Title" bind-text="Welcome, ${guest}"/>

  <!-- A field with a tag edits that property. -->
  <textField tag="guest" label="Guest"/>
  <slider tag="nights" label="Nights" min="1" max="14"/>
  <switch tag="breakfast" text="With breakfast"/>

  <y uiid="Card" gap="2">
    <label uiid="Caption" bind-text="Nights: ${nights}"/>
    <label uiid="Heading"
      bind-text="js:'€ ' + ${nights}.int * (${breakfast}.bool ? 92 : 80)"/>
  </y>
</y>
