import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { elements } from '../../scripts/generate/elements.js';
import { generatedPages } from '../../scripts/generate/pages.js';
import { vocabulary } from '../../scripts/generate/vocabulary.js';

for (const [path, text] of await generatedPages()) {
  it(`${path} is what the source gives`, () => {
    const lines = (page) => page.replace(/ +|-{3,}/g, ' ').split(/\r?\n/);
    const [now, before] = [lines(text), lines(readFileSync(path, 'utf8'))];
    const changes = [
      ...before.filter((line) => !now.includes(line)).map((line) => `- ${line}`),
      ...now.filter((line) => !before.includes(line)).map((line) => `+ ${line}`),
    ];
    const advice = 'If the change is meant, run `node scripts/generate/update.js` and commit it.';
    assert.ok(now.join('\n') === before.join('\n'), [advice, ...changes.slice(0, 40)].join('\n'));
  });
}

it('describes every element and each of its declared properties', () => {
  assert.deepEqual(
    elements.map(({ tag }) => tag).sort(),
    [...vocabulary.elementClasses.keys()].sort(),
  );
  const lacking = elements.flatMap(({ tag, description, properties }) => [
    ...(description ? [] : [tag]),
    ...Object.keys(vocabulary.elementClasses.get(tag).properties)
      .filter((name) => !properties.find((each) => each.name === name)?.description)
      .map((name) => `${tag} ${name}`),
  ]);
  assert.deepEqual(lacking, []);
});
