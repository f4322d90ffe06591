import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [
    vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('rad-') } } }),
  ],
  // Bundled ahead for the development server, the library would lose the way to its icon font.
  optimizeDeps: { exclude: ['rad-elements'] },
});
