const template = document.createElement('template');
template.innerHTML =
  '<div class="row"><span class="label"> </span><button class="button">Open</button><button class="button">Remove</button></div>';

export function mount(stage, onOpen) {
  const body = stage.appendChild(document.createElement('div'));
  return tableOf(body, () => template.content.firstChild.cloneNode(true), onOpen);
}

export function tableOf(body, makeRow, onOpen) {
  let rows = [];

  function remove(index) {
    rows.splice(index, 1)[0].element.remove();
  }

  body.addEventListener('click', ({ target }) => {
    if (!target.matches('.button')) return;
    const index = rows.findIndex(({ element }) => element === target.parentNode);
    if (target.nextSibling) onOpen(rows[index].id);
    else remove(index);
  });

  return {
    remove,
    set(given) {
      body.textContent = '';
      rows = given;
      for (const row of rows) {
        row.element = makeRow();
        row.text = row.element.firstChild.firstChild;
        row.text.data = row.label;
        body.appendChild(row.element);
      }
    },
    suffix(step, text) {
      for (let index = 0; index < rows.length; index += step)
        rows[index].text.data = rows[index].label += text;
    },
    swap(a, b) {
      const after = rows[b].element.nextSibling;
      body.insertBefore(rows[b].element, rows[a].element);
      body.insertBefore(rows[a].element, after);
      [rows[a], rows[b]] = [rows[b], rows[a]];
    },
  };
}
