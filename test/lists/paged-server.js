const runs = new Map();

/**
 * Serves `/paged/<run>?pages=3,0,2&page=0`: pages of those sizes, each with a link to the next.
 * `fail=1` fails that page once, and `hold=1` keeps it back until `/paged/<run>/release` is fetched.
 * `/paged/<run>/log` tells what was asked for, and what the client gave up on.
 */
export async function pagedServer(context, next) {
  const [, name, command] = context.path.match(/^\/paged\/(\w+)\/?(\w*)$/) ?? [];
  if (!name) return next();
  if (!runs.has(name)) runs.set(name, { asked: [], dropped: [], held: [] });
  const run = runs.get(name);
  context.set('cache-control', 'no-store');
  if (command) {
    if (command === 'release') for (const release of run.held.splice(0)) release();
    context.body = { asked: run.asked, dropped: run.dropped };
    return;
  }

  const { pages, page = '0', fail, hold, q = 'row', style } = context.query;
  const isFirstTry = !run.asked.includes(page);
  run.asked.push(page);
  if (page === hold && isFirstTry) {
    context.res.on('close', () => context.res.writableEnded || run.dropped.push(page));
    await new Promise((release) => run.held.push(release));
  }
  if (page === fail && isFirstTry) {
    context.status = 503;
    return;
  }

  const sizes = pages.split(',').map(Number);
  const items = Array.from({ length: sizes[page] }, (_, at) => ({ name: `${q} ${page}.${at}` }));
  const following = +page + 1 < sizes.length;
  const link = following ? `?${new URLSearchParams({ ...context.query, page: +page + 1 })}` : null;
  if (style === 'header' && link)
    context.set('link', `<?page=0>; rel="first", <${link}>; rel="next"`);
  context.body = {
    header: items,
    nested: { found: { people: items }, following },
    text: 'Not JSON',
    elsewhere: { items, next: `http://localhost:${context.req.socket.localPort}${context.path}` },
  }[style] ?? { items, next: link };
}
