import { editor, imageMap, type Editor } from 'ringfence/leaflet';
import source from './floor-plan.ts?raw';
import palm from './floor-plan/palm.png';
import openPiano from './floor-plan/piano-open.png';
import piano from './floor-plan/piano.png';
import drawing from './floor-plan/plan.svg';
import sofa from './floor-plan/sofa.png';
import { codePanel } from './shared/code-panel';
import { $, element, row, say } from './shared/page';

const code = codePanel(source);
const drawButton = $('#draw');
const HINT = 'Point at a room or a piece of furniture.';

// prettier-ignore
// #region Picture
const plan = imageMap($('#plan'), {
  image: drawing,
  alt: 'The floor plan of a flat',
  effect: 'glow',
  card: ({ label }) => element('div', 'card', label),
  areas: [
    { label: 'Living room', polygon: [[30, 230], [320, 230], [320, 30], [440, 30], [440, 230],
      [870, 230], [870, 360], [620, 360], [620, 530], [30, 530]] },
    { label: 'Kitchen', box: [30, 30, 320, 230] },
    { label: 'Bedroom', box: [440, 30, 690, 230] },
    { label: 'Bathroom', box: [690, 30, 870, 230] },
    { label: 'Terrace', box: [620, 360, 870, 530] },
    { label: 'Sofa', cutout: sofa, box: [70, 295, 270, 465], effect: 'lift' },
    { label: 'Piano', cutout: piano, highlight: openPiano, box: [440, 320, 570, 480] },
    { label: 'Palm', cutout: palm, box: [745, 400, 865, 520], effect: 'elevate' },
  ],
});

plan.on('select', ({ region, position }) =>
  say(region ? `${region.label}, at ${position.map(Math.round).join(', ')}` : HINT),
);
plan.on('error', ({ message }) => say(message, 'error'));
// #endregion

let pen: Editor | undefined;

// #region Draw, then use
function startDrawing(): void {
  plan.pause();
  pen = editor(plan.map, { toolbar: false }); // it keeps within the picture
  pen.draw('polygon');
  pen.on('state', ({ tool }) => tool || queueMicrotask(useDrawing));
}

function useDrawing(): void {
  if (!pen) return;
  for (const { polygon, box } of plan.toAreas(pen.getShapes(), 'fraction')) {
    const label = `Region ${$('#drawn').children.length + 1}`;
    plan.add({ label, polygon, box, units: 'fraction', effect: 'lift' });
    list(label, (polygon ?? box ?? []).flat(3));
  }
  if ($('#plan').matches(':focus-within')) drawButton.focus({ preventScroll: true });
  pen.remove();
  pen = undefined;
  plan.resume();
  showStep();
}
// #endregion

function list(title: string, [x, y]: number[]): void {
  $('#drawn').append(row({ title, detail: `starts at ${x.toFixed(2)}, ${y.toFixed(2)}` }));
}

function showStep(): void {
  drawButton.textContent = pen ? 'Cancel' : 'Draw a region';
  say(pen ? 'Add corners. Pick the first again to finish.' : HINT);
}

// The editor hears Escape only on the picture, and drawing is a mode of this whole page.
addEventListener('keydown', ({ key }) => key === 'Escape' && pen?.reset());

drawButton.onclick = () => {
  if (pen) return pen.reset();
  startDrawing();
  code.show('Draw, then use');
  showStep();
};
const showAll = $<HTMLInputElement>('#show-all');
const dim = $<HTMLInputElement>('#dim');
showAll.onchange = () => plan.setOptions({ showAll: showAll.checked });
dim.onchange = () => plan.setOptions({ dim: dim.checked });

if (await plan.ready) showStep();
