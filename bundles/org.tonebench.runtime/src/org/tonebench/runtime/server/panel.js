// The dispatcher's panel. All text from the station is set as text, and never as markup.
'use strict';

const MOST_BUTTONS = 200;
const POLL_MILLIS = 1000;
const TIMEOUT_MILLIS = 8000;
const ENDINGS = { sent: 'Sent', failed: 'NOT SENT, failed', expired: 'NOT SENT, expired' };

const byId = (id) => document.getElementById(id);

let secret = sessionStorage.getItem('secret') || '';
let targets = [];
let targetsAreFresh = false;
let stack = [];
let sending = false;
let watched = null; // The id of the page that was last sent from here.

function element(tag, text = '', className = '') {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

/** On a phone, a focused field would cover the buttons with the keyboard. */
function focusUnlessOnPhone(id) {
  if (!matchMedia('(pointer: coarse)').matches) {
    byId(id).focus();
  }
}

/** Redraws only after a change, so that a screen reader does not repeat itself. */
function fill(id, data, draw) {
  const key = JSON.stringify(data);
  if (byId(id).drawn !== key) {
    byId(id).drawn = key;
    byId(id).replaceChildren(...draw());
  }
}

async function ask(path, body) {
  const headers = secret ? { Authorization: `Bearer ${secret}` } : {};
  const post = body && {
    method: 'POST',
    headers: { ...headers, 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  };
  const reply = await fetch(path, { headers, signal: AbortSignal.timeout(TIMEOUT_MILLIS), ...post });
  return { status: reply.status, json: await reply.json() };
}

// Choosing targets

function matches() {
  const words = byId('filter').value.toLowerCase().split(/\s+/);
  return targets.filter((target) => {
    const text = `${target.name} ${target.label} ${target.number}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

// A long name such as CardiacArrest may break between its words.
function buttonTitle(name) {
  const title = element('strong');
  for (const word of name.split(/(?=\p{Lu}\p{Ll})/u)) title.append(word, element('wbr'));
  return title;
}

function targetButton(target) {
  const button = element('button', '', target.entries.length ? 'stack' : '');
  const label = target.label === target.name ? '' : target.label;
  const details = [label, target.number && `No. ${target.number}`, target.entries.join(' + ')];
  button.type = 'button';
  button.dataset.name = target.name;
  button.append(
    buttonTitle(target.name),
    ...details.filter(Boolean).map((detail) => element('small', detail)),
    element('span', '', 'place'),
  );
  button.addEventListener('click', () => toggle(target.name));
  return button;
}

function drawButtons() {
  const found = matches();
  const unseen = found.length - MOST_BUTTONS;
  fill('buttons', found.slice(0, MOST_BUTTONS), () => found.slice(0, MOST_BUTTONS).map(targetButton));
  byId('more').textContent =
    unseen > 0 ? `${unseen} more. Type to find them.` : found.length ? '' : 'No target matches.';
  drawStack();
}

function stackItem(name) {
  const item = element('li');
  const remove = element('button', 'Remove');
  remove.setAttribute('aria-label', `Remove ${name}`);
  remove.addEventListener('click', () => {
    toggle(name);
    byId('send').focus();
  });
  item.appendChild(element('div')).append(element('span', name), remove);
  return item;
}

function drawStack() {
  for (const button of byId('buttons').children) {
    const place = stack.indexOf(button.dataset.name) + 1;
    button.setAttribute('aria-pressed', place > 0);
    button.querySelector('.place').textContent = place || '';
  }
  fill('stack', stack, () => stack.map(stackItem));
  const noDisplay = targets.filter((target) => stack.includes(target.name) && !target.takesMessage);
  byId('message-hint').textContent =
    noDisplay.length && byId('message').value
      ? `Alerted, but not shown the message: ${noDisplay.map((target) => target.name).join(', ')}.`
      : '';
  byId('stack-empty').hidden = stack.length > 0;
  byId('send').textContent =
    stack.length > 1 ? `Send to ${stack.length} targets` : stack.length ? `Send to ${stack[0]}` : 'Send';
  byId('send').setAttribute('aria-disabled', sending || !stack.length);
}

function toggle(name) {
  stack = stack.includes(name) ? stack.filter((other) => other !== name) : [...stack, name];
  drawStack();
}

/** Adds the one target that the filter can mean. Where it could mean several, nobody is added. */
function addMatch() {
  const typed = byId('filter').value.trim().toLowerCase();
  const exact = targets.filter((target) => [target.name.toLowerCase(), target.number].includes(typed));
  const found = exact.length ? exact : matches();
  if (typed && found.length === 1) {
    stack = [...new Set([...stack, found[0].name])];
    byId('filter').value = '';
    drawButtons();
  } else {
    byId('buttons').firstElementChild?.focus();
  }
}

function moveAmongButtons(event) {
  const buttons = [...byId('buttons').children];
  const columns = buttons.filter((button) => button.offsetTop === buttons[0].offsetTop).length;
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
  if (step) {
    const next = buttons.indexOf(document.activeElement) + step;
    event.preventDefault();
    (next < 0 ? byId('filter') : buttons[Math.min(next, buttons.length - 1)]).focus();
  }
}

// Sending

function say(text, isProblem = false) {
  byId('result').textContent = text;
  byId('result').className = isProblem ? 'problem' : '';
}

function clear() {
  stack = [];
  byId('message').value = '';
  byId('urgent').checked = false;
  byId('filter').value = '';
  drawButtons();
  focusUnlessOnPhone('filter');
}

async function send() {
  if (sending || !stack.length) {
    return;
  }
  const page = { targets: stack, message: byId('message').value };
  sending = true;
  watched = null;
  say('Sending…');
  drawStack();
  try {
    const { status, json } = await ask('pages', byId('urgent').checked ? { ...page, priority: 0 } : page);
    if (status === 202) {
      watched = json.id;
      say(`Waiting to go out: ${json.targets.join(' + ')}`);
      clear();
    } else {
      say(`NOT SENT: ${json.error}`, true);
    }
  } catch {
    say('The station did not answer, so the page may not have gone. Look at the last pages.', true);
  }
  sending = false;
  drawStack();
}

async function followSent() {
  const id = watched;
  const { json } = id ? await ask(`pages/${id}`) : { json: {} };
  if (ENDINGS[json.state] && watched === id) {
    watched = null;
    say(`${ENDINGS[json.state]}: ${json.targets.join(' + ')}`, json.state !== 'sent');
  }
}

// The station's state

function warn(title, reasons, isMild = false) {
  const canPage = !title || isMild;
  fill('warning', [title, reasons], () => [element('strong', title), ...reasons.map((text) => element('div', text))]);
  byId('warning').hidden = !title;
  byId('warning').className = isMild ? 'mild' : '';
  byId('status').textContent = canPage ? 'Ready to page' : 'Cannot page';
  byId('status').className = canPage ? 'ok' : '';
}

function pageItem(page) {
  const item = element('li');
  const time = new Date(page.time);
  const when = time.toDateString() === new Date().toDateString() ? time.toLocaleTimeString() : time.toLocaleString();
  const held = page.hold && new Date(page.hold) > new Date() && `Held until ${new Date(page.hold).toLocaleString()}`;
  const state = ENDINGS[page.state] || (page.onAir ? 'On the air' : held || (page.priority ? 'Waiting' : 'Urgent'));
  item.append(element('strong', page.targets.join(' + ')), element('span', `${state} · ${when}`, page.state));
  item.append(element('p', page.message), element('p', (page.notes || []).join('; '), 'hint'));
  return item;
}

function drawPages({ health, queue, ended }) {
  if (health.ok) {
    warn(health.warnings.length ? 'The station needs attention' : '', health.warnings, true);
  } else {
    warn('The station cannot page. Use another way to alert.', [...health.faults, ...health.warnings]);
  }
  byId('queue-title').textContent = health.queued ? `Waiting: ${health.queued}` : 'Waiting';
  fill('queue', queue, () => queue.map(pageItem));
  fill('ended', ended, () => ended.map(pageItem));
}

function drawStation(station) {
  targets = station.targets;
  targetsAreFresh = true;
  document.title = byId('name').textContent = station.label || station.name;
  byId('channel').textContent = `${station.channel} ${station.frequency}`;
  drawButtons();
}

function show(shown, hidden, focused) {
  if (byId(shown).hidden) {
    byId(shown).hidden = false;
    byId(hidden).hidden = true;
    focusUnlessOnPhone(focused);
  }
}

async function refresh() {
  try {
    const tried = secret;
    const { status, json } = await ask('pages');
    if (tried !== secret) {
      return;
    }
    if (status === 401) {
      byId('login-result').textContent = secret ? 'That is not the secret.' : byId('login-result').textContent;
      byId('status').textContent = 'Locked';
      byId('warning').hidden = true;
      secret = '';
      show('login', 'panel', 'secret');
      return;
    }
    drawPages(json);
    if (!targetsAreFresh) {
      drawStation((await ask('station')).json);
    }
    show('panel', 'login', 'filter');
    await followSent();
  } catch {
    // It may come back with a new jar, and so with other targets.
    targetsAreFresh = false;
    warn('The station cannot page. Use another way to alert.', ['It does not answer.']);
  }
}

async function poll() {
  await refresh();
  setTimeout(poll, POLL_MILLIS);
}

byId('filter').addEventListener('input', drawButtons);
byId('filter').addEventListener('keydown', (event) => {
  if (event.key === 'Enter' && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    addMatch();
  } else if (event.key === 'ArrowDown') {
    event.preventDefault();
    byId('buttons').firstElementChild?.focus();
  }
});
byId('buttons').addEventListener('keydown', moveAmongButtons);
byId('message').addEventListener('input', drawStack);
byId('send').addEventListener('click', send);
byId('clear').addEventListener('click', clear);
byId('login').addEventListener('submit', (event) => {
  event.preventDefault();
  // A header cannot hold other characters, and no secret has them.
  secret = byId('secret').value.trim().replace(/[^!-~]/g, '?');
  sessionStorage.setItem('secret', secret);
  byId('secret').value = '';
  refresh();
});
document.addEventListener('keydown', (event) => {
  if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    send();
  }
});
poll();
