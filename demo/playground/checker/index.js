// A worker. With no DOM here, this copy of the library declares its elements but defines none.
import { check } from './check.js';
import { complete } from './vocabulary.js';

const services = { check, complete };

addEventListener('message', ({ data: { service, request }, ports: [reply] }) => {
  try {
    reply.postMessage({ answer: services[service](request) });
  } catch (error) {
    reply.postMessage({ failure: error.message });
  }
});
