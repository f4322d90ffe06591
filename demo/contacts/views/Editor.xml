<y rad-model="Contact" view-controller="EditorController">
  <title><label uiid="Heading" text="js:${id}.text ? 'Edit contact' : 'New contact'"/></title>
  <y>
    <textField name="name" tag="name" autocomplete="off" autofocus="true"/>
    <textField name="email" tag="email" type="email" autocomplete="off"/>
    <textField name="phone" tag="phone" type="tel" autocomplete="off"/>
    <grid cols="2">
      <textField name="job" tag="job" autocomplete="off"/>
      <textField name="company" tag="company" autocomplete="off"/>
    </grid>
    <script>
      // Enter saves, as it would in a native form.
      it.addEventListener('keydown', (event) => {
        if (event.key !== 'Enter' || event.isComposing) return;
        event.preventDefault();
        save.click();
      });
    </script>
  </y>
  <textArea name="notes" tag="notes"/>
  <flow align="right">
    <button variant="plain" rad-href="js:back()">Cancel</button>
    <button rad-var="save" action="SAVE" variant="primary">Save</button>
  </flow>
</y>
