<y scrollableY="true">
  <define-tag name="name"/>
  <define-tag name="email"/>
  <define-tag name="day"/>
  <define-tag name="seats" type="int"/>
  <define-tag name="room"/>
  <define-category name="BOOK"/>

  <label uiid="Title">Book a table</label>
  <section label="Guest" cols="2">
    <textField tag="name" label="Name" required="true"/>
    <textField tag="email" label="Email" type="email"/>
  </section>
  <section label="Table" cols="3">
    <datePicker tag="day" label="Day"/>
    <textField tag="seats" label="Seats" type="number" min="1" max="8"/>
    <comboBox tag="room" label="Room" options="Hall, Terrace, Cellar"/>
  </section>
  <right>
    <button action="BOOK" text="Book" variant="primary"/>
  </right>
</y>
