// Whatever comes from the program is set as textContent, never as markup.
const element = id => document.getElementById(id);
const glass = element('glass');
const pause = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));

let shownPicture = null;
let isDown = false;

// The image forgets its own size while it loads the next picture.
let size = { width: 0, height: 0 };

// One request at a time, so that a lift never overtakes its press.
let sending = Promise.resolve();

function send(path) {
  sending = sending.then(() => fetch(path, { method: 'POST' })).catch(() => { /* watch() reports it. */ });
}

function pointOf(event) {
  const box = glass.getBoundingClientRect();
  return {
    x: Math.floor((event.clientX - box.left) * size.width / box.width),
    y: Math.floor((event.clientY - box.top) * size.height / box.height),
  };
}

function follow(event) {
  const { x, y } = pointOf(event);
  element('point').textContent = `${x}, ${y}`;
  if (isDown) send(`press?x=${x}&y=${y}`);
}

function zoom() {
  glass.style.width = `${size.width * element('zoom').value}px`;
  glass.style.height = `${size.height * element('zoom').value}px`;
}

// Setting the same text again would drop the user's selection.
function setText(id, text) {
  if (element(id).textContent !== text) element(id).textContent = text;
}

function describe(state) {
  if (state.error) return 'Your code has stopped with an exception.';
  if (state.isDark) return 'The glass is dark: the display is not open yet, or is disposed, asleep, off or unlit.';
  return 'Running. The mouse is the finger.';
}

function setList(id, lines) {
  if (element(id).textContent === lines.join('')) return;
  element(id).replaceChildren(...lines.map(line => {
    const item = document.createElement('li');
    item.textContent = line;
    return item;
  }));
}

async function show(state) {
  setText('title', state.title);
  setText('status', describe(state));
  setText('error', state.error ?? '');
  element('error').hidden = !state.error;
  setText('paint', state.lastPaint ?? '');
  setList('rules', state.rules);
  setList('warnings', state.warnings);
  if (!state.picture || state.picture === shownPicture) return;

  // The picture may have moved on since the state was taken, so its address is never used twice.
  glass.src = `glass.png?${Date.now()}`;
  await glass.decode();
  size = { width: glass.naturalWidth, height: glass.naturalHeight };
  zoom();
  const after = await readState();
  shownPicture = after.picture === state.picture ? state.picture : null;
}

async function readState() {
  return (await fetch('state')).json();
}

async function watch() {
  for (;;) {
    try {
      await show(await readState());
      glass.classList.remove('stale');
      await pause(document.hidden ? 1000 : 40);
    } catch {
      setText('status', 'The program is not running. This page carries on when it starts again.');
      glass.classList.add('stale');
      shownPicture = null;
      await pause(300);
    }
  }
}

glass.addEventListener('pointerdown', event => {
  if (event.button !== 0) return;
  isDown = true;
  glass.setPointerCapture(event.pointerId);
  follow(event);
});
glass.addEventListener('pointermove', follow);
glass.addEventListener('lostpointercapture', () => {
  isDown = false;
  send('lift');
});
element('zoom').addEventListener('change', zoom);
watch();
