import { writeSite } from './site.js';
import { serve, strictPolicy } from './static-server.js';

const mounts = { '/': 'site' };
const headers = { 'content-security-policy': strictPolicy };
const port = Number(process.env.PORT ?? 8000);

await writeSite();
const { url } = await serve(mounts, { port, headers }).catch((error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  return serve(mounts, { headers });
});
console.log(`The site is at ${url}`);
