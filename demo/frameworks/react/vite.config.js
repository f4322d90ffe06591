import { defineConfig } from 'vite';

export default defineConfig({
  // Bundled ahead for the development server, the library would lose the way to its icon font.
  optimizeDeps: { exclude: ['rad-elements'] },
});
