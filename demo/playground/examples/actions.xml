<y>
  <define-tag name="subject"/>
  <define-tag name="message"/>
  <define-category name="SEND"/>
  <define-category name="DISCARD"/>

  <label uiid="Title">New message</label>
  <textField tag="subject" label="Subject"/>
  <textArea tag="message" label="Message"/>

  <flow>
    <button action="SEND" text="Send" icon="send" variant="primary"/>
    <!-- The long form, which works on any element. -->
    <button text="Discard" variant="plain">
      <bind-action category="DISCARD"/>
    </button>
  </flow>
</y>
