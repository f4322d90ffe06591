<!-- y stacks its children, and flow sets them in a line. -->
<y>
  <label uiid="Title">Hello, layouts</label>
  <spanLabel>This is parsed and built as you type.</spanLabel>

  <y uiid="Card">
    <label uiid="Heading" icon="lightbulb">Try a mistake</label>
    <spanLabel>Misspell a tag, and see what it tells you.</spanLabel>
  </y>

  <flow>
    <button variant="primary" icon="thumb_up">Like it</button>
    <button variant="plain">Not now</button>
  </flow>
</y>
