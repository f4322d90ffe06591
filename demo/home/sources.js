// Shows beside each example the very text that makes it.
const markup =
  /(?<comment><!--[^]*?-->)|(?<tag><\/?[\w$-]+|\/?>)|(?<attribute>[\w-]+(?==))|(?<string>"[^"]*")/g;
const script =
  /(?<comment>\/\/.*)|(?<string>'[^'\n]*')|(?<keyword>\b(?:import|from|const|new|if|return|true)\b|\$\w+)|(?<tag>\b\w+(?=:))/g;

function* highlight(text, tokens) {
  let end = 0;
  for (const { 0: token, index, groups } of text.matchAll(tokens)) {
    yield text.slice(end, index);
    const className = Object.keys(groups).find((name) => groups[name]);
    yield Object.assign(document.createElement('span'), { className, textContent: token });
    end = index + token.length;
  }
  yield text.slice(end);
}

function show(code, text, tokens) {
  const indent = /^\n?( *)/.exec(text)[1];
  code.replaceChildren(...highlight(text.replaceAll(`\n${indent}`, '\n').trim(), tokens));
}

for (const code of document.querySelectorAll('code[data-template]')) {
  const template = document.getElementById(code.dataset.template);
  show(code, template.innerHTML, markup);
  template.after(document.importNode(template.content, true));
}

for (const code of document.querySelectorAll('code[data-file]')) {
  const { file } = code.dataset;
  fetch(file).then(async (response) => {
    const text = response.ok ? await response.text() : `${file} did not load.`;
    show(code, text, file.endsWith('.js') ? script : markup);
  });
}

// The examples have nowhere to send their forms.
document.addEventListener('submit', (event) => event.preventDefault());
document.querySelector('#sign-in').addEventListener('submit', () => {
  document.querySelector('#signed-in').text = 'The form is valid. Nothing was sent.';
});
