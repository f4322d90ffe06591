import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { LetterPattern } from '../../fragments/notation/letters.js';
import '../../index.js';
import { show, texts } from '../support/views.js';

describe('a pattern with Unicode classes', () => {
  for (const name of ['L', 'Lu', 'N', 'ID_Start', 'ID_Continue']) {
    it(`takes the same characters for ${name} as the browser does`, () => {
      const source = String.raw`^[\p{${name}}]$`;
      const [ours, native] = [new LetterPattern(source), new RegExp(source, 'u')];
      const characters = Array.from({ length: 0x300 }, (_, code) => String.fromCharCode(code));
      expect(characters.filter((each) => ours.test(each))).to.eql(
        characters.filter((each) => native.test(each)),
      );
    });
  }

  it('lets a name have other letters at any place', () => {
    const name = fc.string({ unit: fc.constantFrom(...'qZé名𠮷'), minLength: 1, maxLength: 4 });
    fc.assert(
      fc.property(name, (key) => {
        const view = show(
          `<y><label bind-text="${key}"/><label text="js:model.${key}+1"/><label>\${${key}}</label></y>`,
          { model: { [key]: 'a' } },
        );
        expect(texts(view)).to.eql(['a', 'a1', 'a']);
      }),
      { seed: 20261220, numRuns: 40 },
    );
  });
});
