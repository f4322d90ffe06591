<?xml version="1.0"?>
<border uiid="Card" landscapeSwap="north:west">
  <flow constraint="north" uiid="Folders">
    <button variant="primary" icon="add">Write</button>
    <button variant="plain" icon="inbox" badge="2">Inbox</button>
    <button variant="plain" icon="send">Sent</button>
  </flow>
  <border landscapeSwap="north:west" gap="24">
    <y constraint="north" scrollableY="true" uiid="Messages">
      <y gap="0"><label>Harbour office</label><label uiid="Caption">Mooring for the spring</label></y>
      <y gap="0"><label>Library</label><label uiid="Caption">Two books are ready</label></y>
      <y gap="0"><label>Allotment society</label><label uiid="Caption">Seed order closes Friday</label></y>
    </y>
    <y bottomLast="true">
      <label uiid="Heading">Mooring for the spring</label>
      <spanLabel>Berth 14 is free from the first of March. Tell us by the end of the month whether you would like it, and we will hold it for the season.</spanLabel>
      <flow><button icon="reply">Reply</button><button variant="danger" icon="delete">Delete</button></flow>
    </y>
  </border>
</border>
