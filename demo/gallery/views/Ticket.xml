<y>
  <title>Ticket</title>
  <define-tag name="who"/>
  <radTextField tag="who" label="Passenger"/>
  <label bind-text="A ticket for ${who|'nobody yet'}"/>
  <button text="Print" bind-enabled="!${who}.isEmpty()"/>
</y>
