import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [svelte()],
  // Bundled ahead for the development server, the library would lose the way to its icon font.
  optimizeDeps: { exclude: ['rad-elements'] },
});
