<y>
  <define-tag name="delivery"/>
  <define-tag name="street"/>
  <define-tag name="gift" type="boolean"/>
  <define-tag name="note"/>

  <label uiid="Title">Delivery</label>
  <radioButtonList tag="delivery" options="Collect, Courier"
    label="How should it reach you?" layout="x" toggle="true"/>
  <textField tag="street" label="Street"
    bind-hidden="js:${delivery}.text != 'Courier'"
    rad-transition="hidden 0.25s"/>

  <checkBox tag="gift" text="It is a gift"/>
  <textArea tag="note" label="Note for the card"
    bind-hidden="js:!${gift}.bool"
    rad-transition="hidden 0.25s"/>
</y>
