<y uiid="Card">
  <define-tag name="bill" type="double" initialValue="84"/>
  <define-tag name="people" type="int" initialValue="3"/>
  <define-tag name="tip" type="boolean" initialValue="true"/>

  <label uiid="Title">Split the bill</label>
  <textField tag="bill" label="Bill in euros"/>
  <slider tag="people" label="People" min="1" max="12"/>
  <switch tag="tip" text="Add a 10% tip"/>

  <border>
    <label bind-text="Each of ${people} pays"/>
    <label constraint="east" uiid="Title" bind-text="js:
      '€ ' + (${bill}.double * (${tip}.bool ? 1.1 : 1)
        / ${people}.int).toFixed(2)"/>
  </border>
</y>
