<y>
  <define-tag name="entry"/>
  <define-tag name="tasks" type="list"/>

  <label uiid="Title" bind-text="js:
    ${tasks}.entityList.filter(t => !t.done).length + ' to do'"/>

  <border>
    <textField tag="entry" hint="Another task"/>
    <button constraint="east" text="Add" variant="primary"
      bind-disabled="js:${entry}.isEmpty()">
      <script>
        it.addEventListener('click', () => {
          ${tasks}.entityList.add({ name: ${entry}.text, done: false })
          ${entry}.set('')
        })
      </script>
    </button>
  </border>

  <entityList tag="tasks">
    <row-template>
      <checkBox tag="done" bind-text="${name}"/>
    </row-template>
  </entityList>
</y>
