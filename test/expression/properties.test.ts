import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { compileExpression, compileScript, compileText } from '../../fragments/expression/index.js';
import { TemplateError } from '../../fragments/notation/source.js';
import { span, view } from './support.js';

const settings = { seed: 20260101, numRuns: 1500 };
const oneOf = (words) => fc.constantFrom(...words.split(' '));
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(' '));

const atom = oneOf(
  '0 1 2 7 2.5 0x1f 1e3 "" "a" \'3\' true false null undefined NaN n s o o.a list list.length',
);
const operator = oneOf('+ - * / % ** < <= > >= == != === !== & | ^ << >> >>> && || ??');

// Mostly without parentheses, so that precedence is what is tested.
const expressions = (trusted) =>
  fc.letrec((tie) => {
    const any = tie('any');
    const forms = [
      joined(any, operator, any),
      joined(any, operator, any, operator, any),
      joined(oneOf('! - + ~ typeof'), any),
      joined(any, '?', any, ':', any),
      joined('(', any, ')'),
      joined('[', any, ',', any, ']'),
      joined('({ a:', any, '}).a'),
      joined('`<${', any, '}>`'),
      joined('Math.max(', any, ',', any, ')'),
    ];
    const more = [
      joined('(', any, ')', oneOf('?.length ?.a?.b .length ?.[0] ?.toString() ?.a.b')),
      joined('(n =>', any, ')(', any, ')'),
      joined('(', oneOf('n s o.a list[0]'), oneOf('= += -= *= **= |= &&= ||= ??='), any, ')'),
      oneOf('n++ --n s++ o.a--'),
    ];
    return {
      any: fc.oneof(
        { maxDepth: 3 },
        { arbitrary: atom, weight: 5 },
        ...forms,
        ...(trusted ? more : []),
      ),
    };
  }).any;

const expression = expressions(true);
const { statement } = fc.letrec((tie) => ({
  statement: fc.oneof(
    { maxDepth: 3 },
    joined('log.push(', expression, ');'),
    joined('if (', expression, ')', tie('statement'), 'else', tie('statement')),
    joined('{', tie('statement'), 'let', oneOf('n s'), '=', expression, ';', tie('statement'), '}'),
    joined('for (let n of [1, 2])', tie('statement')),
    joined('return', expression, ';'),
  ),
}));

const variables = () => ({ n: 3, s: '4', o: { a: 5 }, list: [6, 7], log: [] });

function outcome(run) {
  try {
    return { value: run() };
  } catch {
    return 'fails';
  }
}

function inEngine(body) {
  const vars = variables();
  return outcome(() => [new Function('vars', `with (vars) { ${body} }`)(vars), vars]);
}

function inView(run, options) {
  const made = view({ vars: variables(), ...options });
  return outcome(() => [run(made), made.vars]);
}

describe('the JavaScript subset equals the engine', () => {
  function agree(codes, wrap, run, options) {
    let results = 0;
    const property = fc.property(codes, (code) => {
      const expected = inEngine(wrap(code));
      if (expected !== 'fails') results++;
      expect(inView((made) => run(made, code), options)).to.deep.equal(expected);
    });
    fc.assert(property, settings);
    expect(results).to.be.above(settings.numRuns / 3);
  }
  const returning = (code) => `return ${code}`;

  it('in expressions', () => agree(expression, returning, (made, code) => made.value(code)));

  it('in scripts', () => agree(statement, String, (made, code) => made.run(code)));

  it('in untrusted expressions', () =>
    agree(expressions(false), returning, (made, code) => made.value(code), { budget: 1e6 }));
});

describe('mutated code', () => {
  const samples = [
    '${name}.text.length() <= 8 ? 0x0 : (int) -1.5f',
    '!${address/city|"x"}.isEmpty() && o?.a + list[0] > Math.min(n, 2)',
    '`a ${s.padStart(9, "ab").split("a").join(o.a)} b` + { k: [n, hidden] }.k[0]',
    'for (String t : new String[]{"S", "M"}) { /* c */ if (t.equals(s)) log.add(e -> t); }',
    'Dear ${rows/0,name|${name}.text}.text, \\${x} ${born}.date ${name}.(a.B)',
    'org.shop.BoxLayout.y().layout.toUpperCase() + ${rows}.entityList.get(0).getName()',
  ];
  const piece = fc.oneof(
    oneOf('( ) [ ] { } ${ ` " \' \\ . , ; ? : | / < > -> => ... = new in 9e9 /* // \n'),
    oneOf('.constructor .__proto__ .toString() .repeat(9e5) hidden ${hidden} o list ${rows} .text'),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(90), fc.nat(6), piece), { maxLength: 3 });
  const mutated = fc
    .tuple(fc.constantFrom(...samples), edits)
    .map(([sample, changes]) =>
      changes.reduce(
        (text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut),
        sample,
      ),
    );

  function expectResultOrError(code, run) {
    try {
      return run();
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      const line = span(code).value.split('\n')[error.line - 1];
      expect(error.column).to.be.within(1, line.length + 1);
    }
  }

  it('compiles, or fails at a place in it', () => {
    const { env } = view({ vars: variables() });
    const property = fc.property(mutated, (code) => {
      for (const compile of [compileExpression, compileScript, compileText]) {
        expectResultOrError(code, () => compile(span(code), env));
      }
    });
    fc.assert(property, settings);
  });

  it('gives untrusted code only data, and lets it change and call nothing', () => {
    const property = fc.property(mutated, (code) => {
      let calls = 0;
      const hidden = () => `secret ${calls++}`;
      const model = { name: 'Ada', born: new Date(0), rows: [{ name: 'Bo' }], hidden };
      const made = view({ model, vars: { ...variables(), hidden }, budget: 1e5 });
      for (const evaluate of [made.value, made.text]) {
        const result = expectResultOrError(code, () => evaluate(code));
        expect(result).not.to.be.a('function');
        if (typeof result === 'string') expect(result).not.to.include('secret');
      }
      expect([calls, made.vars, made.root.name]).to.eql([0, { ...variables(), hidden }, 'Ada']);
    });
    fc.assert(property, settings);
  });
});
