<y>
  <title>Piers</title>
  <spanLabel>Ferries leave from the north pier.</spanLabel>
  <button rad-href="#Ticket">Buy a ticket</button>
</y>
