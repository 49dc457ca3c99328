// What is drawn over the model: the axes, the scale, and rings round what is too small to see.

const AXIS_COLOURS = ['#d04a4a', '#2f9e5b', '#3f7fdc'];
const SCALE_WIDTH = 110;
const RING_RADIUS = 13;
const MAX_RINGS = 50;

function strokeThrough(context, colour, ...points) {
  context.strokeStyle = colour;
  context.beginPath();
  points.forEach(([x, y]) => context.lineTo(x, y));
  context.stroke();
}

function drawAxes(context, camera) {
  const { right, up } = camera.axes();
  const end = (axis, length) => [38 + right[axis] * length, camera.height - 36 - up[axis] * length];
  AXIS_COLOURS.forEach((colour, axis) => {
    strokeThrough(context, colour, end(axis, 0), end(axis, 20));
    context.fillStyle = colour;
    context.fillText('XYZ'[axis], ...end(axis, 28));
  });
}

/** A bar of 1, 2 or 5 times a power of ten. */
function drawScale(context, camera, style) {
  const most = SCALE_WIDTH / camera.scale;
  const power = 10 ** Math.floor(Math.log10(most));
  const length = power * [5, 2, 1].find((factor) => factor * power <= most * 1.000001);
  const [right, bottom] = [camera.width - 14, camera.height - 12];
  const left = right - length * camera.scale;
  // A plate keeps the scale legible where the model lies behind it.
  Object.assign(context, { fillStyle: style.getPropertyValue('--card'), globalAlpha: 0.7 });
  context.fillRect(left - 6, bottom - 20, right - left + 12, 25);
  context.globalAlpha = 1;
  strokeThrough(context, style.color, [left, bottom - 5], [left, bottom], [right, bottom], [right, bottom - 5]);
  context.fillStyle = style.color;
  context.fillText(`${Number(length.toPrecision(1))} mm`, (left + right) / 2, bottom - 11);
}

/** A white rim sets each ring off from a highlight of its own colour. */
function drawRings(context, camera, { spots }) {
  const projection = camera.projection(1);
  const small = spots.filter(({ box }) => box.radius * camera.scale < RING_RADIUS / 2)
    .map(({ box, colour }) => ({ centre: moved(projection, box.centre), colour }))
    .filter(({ centre: [x, y] }) => x >= 0 && y >= 0 && x <= camera.width && y <= camera.height);
  for (const { centre, colour } of small.slice(0, MAX_RINGS)) {
    for (const [strokeStyle, lineWidth] of [['#fff', 5.5], [`rgb(${colour})`, 2.5]]) {
      Object.assign(context, { strokeStyle, lineWidth });
      for (const radius of [RING_RADIUS, 1.5]) {
        context.beginPath();
        context.arc(centre[0], centre[1], radius, 0, 2 * Math.PI);
        context.stroke();
      }
    }
  }
}

function drawOverlay(context, camera, highlight, style) {
  Object.assign(context, { font: '11px system-ui, sans-serif', textAlign: 'center', textBaseline: 'middle' });
  context.lineWidth = 1.5;
  drawAxes(context, camera);
  drawScale(context, camera, style);
  if (highlight) {
    drawRings(context, camera, highlight);
  }
}
