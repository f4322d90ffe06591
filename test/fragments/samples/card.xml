<?xml version="1.0" encoding="UTF-8"?>
<border uiid="Card">
  <label constraint="north" icon="star">Café “Zoë”</label>
  <table constraint="center" growHorizontally="true">
    <tr><td colspan="2">Tea &amp; cake</td></tr>
    <tr><td>$price</td><td><$price id="cost"/></td></tr>
  </table>
  <grid constraint="south" cols="2"><button variant="primary">Order</button><$cancel/></grid>
</border>
