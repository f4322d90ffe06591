import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transform } from 'esbuild';
import { minify } from 'terser';

/** Removes comments and needless space from the text of css`…` templates. */
function squeezeCss(code) {
  const squeeze = (text) =>
    text
      .replace(/\/\*[^]*?\*\//g, '')
      .replace(/\s+/g, ' ')
      .replace(/ ?([;,>]|(?<!\$)\{) ?/g, '$1')
      .replace(/: /g, ':')
      .replace(/;\} ?/g, '}')
      .trim();
  // Substitutions inside a css template must not hold a template of their own.
  return code.replace(/\bcss`([^`]*)`/g, (_, text) => `\`${squeeze(text)}\``);
}

const typescript = {
  name: 'typescript',
  async transform(code, id) {
    if (!id.endsWith('.ts')) return null;
    const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax: true } };
    const options = { loader: 'ts', target: 'es2022', tsconfigRaw };
    return { code: (await transform(squeezeCss(code), options)).code, map: null };
  },
};

export const sourcePlugins = () => [
  nodeResolve({ extensions: ['.ts', '.mjs', '.js'] }),
  commonjs({ include: /node_modules/ }),
  typescript,
];

export const minifier = {
  name: 'minify',
  async renderChunk(code) {
    const options = { module: true, ecma: 2020, compress: { passes: 2 } };
    return (await minify(code, { ...options, format: { comments: false } })).code;
  },
};
