import { readdirSync } from 'node:fs';

export default {
  build: { rollupOptions: { input: readdirSync('.').filter((file) => file.endsWith('.html')) } },
  optimizeDeps: { exclude: ['rad-elements'] },
};
