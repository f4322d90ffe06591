import '../dist/rad-elements.js';
import { ask } from './ask.js';
import { currentDraft, formatModel, keepDraft } from './drafts.js';
import { Editor } from './editor.js';
import { examples } from './examples/index.js';
import { clearLog, logAction, showProblems } from './panels.js';
import { pack } from './share.js';
import { previewWindow, setWidth } from './stage.js';

/** How long typing has to pause before the draft is checked and shown, in milliseconds. */
const pause = 250;
const kindNames = { xml: 'XML fragment', json: 'JSON fragment', view: 'View' };
const emptyDraft = { kind: 'view', text: '', model: '{}', trusted: false };

const byId = (id) => document.getElementById(id);
const notationOf = ({ kind }) => (kind === 'json' ? 'json' : 'xml');

/** Replaced on each change, never altered, so that a late answer can be told from a current one. */
let draft = emptyDraft;
let problems = [];
let updateTimer, keepTimer;
let updating = Promise.resolve();
let openings = 0;

const templateEditor = new Editor(byId('template'), {
  label: 'Template',
  onChange: (text) => edit({ text }),
  complete: (place) => ask('complete', { ...place, kind: draft.kind, text: draft.text }),
});
const modelEditor = new Editor(byId('model'), {
  label: 'Model',
  onChange: (model) => edit({ model }),
});
const inTemplate = (problem) => ({ ...problem, pane: 'Template', editor: templateEditor });
const inModel = (problem) => ({ ...problem, pane: 'Model', editor: modelEditor });

function report(found) {
  problems = found;
  showProblems(problems);
  for (const editor of [templateEditor, modelEditor]) {
    editor.underline(problems.filter((problem) => problem.editor === editor));
  }
}

/** Adds a failure that checking could not foresee. */
function reportFailure(error) {
  const { line, column, reason = error?.message ?? String(error) } = error ?? {};
  const locate = error?.name === 'ConversionError' ? inModel : inTemplate;
  if (problems.some((known) => known.reason === reason && known.line === line)) return;
  report([...problems, locate({ severity: 'error', reason, line, column })]);
}

function checkModel(text) {
  try {
    const model = JSON.parse(text);
    if (!model || Array.isArray(model) || typeof model !== 'object') {
      throw new TypeError('The model is a JSON object, such as { "name": "Ada" }.');
    }
    return [];
  } catch ({ message: reason }) {
    const [, line = 1, column = 1] = /line (\d+) column (\d+)/.exec(reason) ?? [];
    return [inModel({ severity: 'error', reason, line: Number(line), column: Number(column) })];
  }
}

const previewListeners = {
  'rad-action': logAction,
  'rad-error'(event) {
    event.preventDefault();
    reportFailure(event.error);
  },
};

/** Writes what the user does in the preview to the model's editor, unless they have typed there. */
function modelFollower(shown) {
  return (values) => {
    if (draft.model !== shown) return;
    shown = modelEditor.text = formatModel({ ...JSON.parse(shown), ...values });
    draft = { ...draft, model: shown };
    keepTimer ??= setTimeout(keep, pause);
  };
}

function keep() {
  clearTimeout(keepTimer);
  keepTimer = undefined;
  if (draft !== emptyDraft) keepDraft(draft);
}

async function checkAndShow() {
  const checked = draft;
  const { problems: found, ...needs } = await ask('check', checked);
  const { preview } = await previewWindow(previewListeners);
  if (['text', 'kind', 'trusted'].some((key) => draft[key] !== checked[key])) return;
  // Taken back below, before the next paint, if this draft can be shown.
  byId('stale').hidden = preview.isEmpty();
  report([...found.map(inTemplate), ...checkModel(draft.model)]);
  if (problems.some(({ severity }) => severity === 'error')) return;
  await preview.show({ ...draft, ...needs }, modelFollower(draft.model));
  byId('stale').hidden = true;
}

/** Runs the steps that touch the preview one after another. */
function inTurn(step) {
  updating = updating.then(step).catch(reportFailure);
  return updating;
}

function setBusy(isBusy) {
  document.querySelector('main').ariaBusy = String(isBusy);
}

async function update() {
  updateTimer = undefined;
  keep();
  const turn = inTurn(checkAndShow);
  await turn;
  if (turn === updating && !updateTimer) setBusy(false);
}

function showControls() {
  byId('kind').value = draft.kind;
  byId('untrusted').hidden = draft.trusted || draft === emptyDraft;
}

function edit(change) {
  draft = { ...draft, ...change };
  showControls();
  setBusy(true);
  clearTimeout(updateTimer);
  updateTimer = setTimeout(update, pause);
}

function notify(text) {
  Object.assign(byId('notice'), { text, hidden: !text });
}

function load(opened) {
  clearTimeout(updateTimer);
  draft = opened;
  templateEditor.open(draft.text, notationOf(draft));
  modelEditor.open(draft.model, 'json');
  const example = examples.find(({ name }) => name === draft.example);
  byId('example').value = example?.name ?? null;
  byId('about').text = example?.about ?? '';
  setWidth(example?.width ?? 'Phone');
  showControls();
  clearLog();
  inTurn(async () => (await previewWindow(previewListeners)).preview.clear());
  update();
}

async function open() {
  const opening = ++openings;
  // What is pending belongs to the entry that the browser has just left.
  for (const timer of [updateTimer, keepTimer]) clearTimeout(timer);
  updateTimer = keepTimer = undefined;
  setBusy(true);
  const opened = await currentDraft().catch((error) => error);
  if (opening !== openings) return;
  const hasFailed = opened instanceof Error;
  notify(hasFailed ? opened.message : '');
  load(hasFailed ? emptyDraft : opened);
}

async function share() {
  const [shared, opening] = [draft, openings];
  const link = new URL(`#code=${await pack(shared)}`, location.href).href;
  if (opening === openings) keepDraft(draft, link);
  byId('link').value = link;
  byId('copied').text = '';
  byId('sharing').show();
}

async function copyLink() {
  try {
    await navigator.clipboard.writeText(byId('link').value);
    byId('copied').text = 'Copied.';
  } catch {
    byId('copied').text = 'The browser did not allow it. Copy the link from the box.';
  }
}

const choices = (entries) => entries.map(([identifier, name]) => ({ identifier, name }));

byId('example').options = choices(
  examples.map(({ name, title }, index) => [name, `${index + 1}. ${title}`]),
);
byId('example').addEventListener('change', ({ target: { value } }) => {
  if (!value) return;
  keep();
  history.pushState(null, '', `#example=${value.identifier}`);
  open();
});
byId('kind').options = choices(Object.entries(kindNames));
byId('kind').addEventListener('change', ({ target: { value } }) => {
  edit({ kind: value.identifier });
  templateEditor.notation = notationOf(draft);
});
byId('trust').addEventListener('click', () => {
  edit({ trusted: true });
  byId('template').focus();
});
byId('share').addEventListener('click', share);
byId('copy').addEventListener('click', copyLink);
addEventListener('popstate', open);
open();
