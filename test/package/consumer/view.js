export const template = `<y>
  <textField tag="port"/>
  <label id="greeting" icon="sailing" bind-text="java:'Welcome to ' + \${port}.text"/>
</y>`;

export function show({ createView, defineView }) {
  defineView('Harbour', template);
  document.body.append(createView('Harbour', { model: { port: 'Kiel' } }));
}
