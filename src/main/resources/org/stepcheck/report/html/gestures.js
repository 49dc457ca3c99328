// Turns, moves and zooms the picture by mouse, touch and keyboard.

const RADIANS_PER_PIXEL = 0.008;
const KEY_TURN = Math.PI / 12;
const KEY_PAN = 40;
const ZOOM_STEP = 1.3;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** Each gesture calls `viewer.move` with a function that changes the camera. */
function listenToPointers(canvas, viewer) {
  const pointers = new Map();
  const distance = (one, other) => Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY) || 1;
  canvas.addEventListener('pointerdown', (event) => {
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, event);
  });
  for (const end of ['pointerup', 'pointercancel']) {
    canvas.addEventListener(end, (event) => pointers.delete(event.pointerId));
  }
  canvas.addEventListener('pointermove', (event) => {
    const before = pointers.get(event.pointerId);
    if (!before) {
      return;
    }
    const other = [...pointers.values()].find((pointer) => pointer !== before);
    const [x, y] = [event.clientX - before.clientX, event.clientY - before.clientY];
    pointers.set(event.pointerId, event);
    viewer.move((camera) => {
      if (other) {
        camera.pan(x / 2, y / 2);
        camera.zoomBy(distance(event, other) / distance(before, other));
      } else if (event.shiftKey || event.buttons > 1) {
        camera.pan(x, y);
      } else {
        camera.turn(-x * RADIANS_PER_PIXEL, y * RADIANS_PER_PIXEL);
      }
    });
  });
  canvas.addEventListener('contextmenu', (event) => event.preventDefault());
  canvas.addEventListener('wheel', (event) => {
    event.preventDefault();
    const notches = Math.max(-1, Math.min(1, event.deltaY / (event.deltaMode ? 3 : 100)));
    viewer.move((camera) => camera.zoomBy(ZOOM_STEP ** -notches, event.offsetX, event.offsetY));
  }, { passive: false });
}

function listenToPictureKeys(canvas, viewer) {
  canvas.addEventListener('keydown', (event) => {
    const [x, y] = ARROWS[event.key] ?? [];
    const zoom = { '+': ZOOM_STEP, '=': ZOOM_STEP, '-': 1 / ZOOM_STEP }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || (x === undefined && !zoom && event.key !== 'Home')) {
      return;
    }
    event.preventDefault();
    viewer.move((camera) => {
      if (zoom) {
        camera.zoomBy(zoom);
      } else if (x === undefined) {
        camera.showWhole(VIEWS.corner);
      } else if (event.shiftKey) {
        camera.pan(x * KEY_PAN, y * KEY_PAN);
      } else {
        camera.turn(-x * KEY_TURN, y * KEY_TURN);
      }
    });
  });
}
