<?xml version="1.0" encoding="UTF-8"?>
<border>
  <title>Café bookings</title>
  <define-tag name="guest" value="Person.name"/>
  <define-tag name="nights" type="int" initialValue="1"/>
  <define-tag name="rooms" type="list"/>
  <define-category name="BOOK"/>
  <var name="limit" value="14"/>
  <y layout-constraint="north" gap="8" style.fgColor="0x333333">
    <radTextField tag="guest" component.hint="Name" rad-var="field"/>
    <slider bind-value="nights" min="1" max="limit"/>
    <label bind-hidden="${nights}.int &lt; 2" rad-transition="hidden 0.2s">${guest} stays on</label>
    <p>Prices in <b>£</b></p>
  </y>
  <entityList tag="rooms" selectAction="PICK">
    <row-template>
      <x><label>${name}</label><label rad-condition="rowSelected">chosen</label></x>
    </row-template>
  </entityList>
  <button layout-constraint="south" variant="primary" text="Book">
    <bind-action category="BOOK">field.setText("");</bind-action>
  </button>
</border>
