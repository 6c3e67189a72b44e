const IMG = '<img width="800" height="400" usemap="#m" alt="Plan">';
const MAP = '<map name="m"><area id="blue" alt="Blue" href="#blue" coords="400,200,600,300"></map>';
const FLUID = 'img { max-width: 100%; height: auto }';
const GRID = 'main { display: grid; grid-template-columns: 1fr 1fr; gap: 16px }';
const FLEX = 'main { display: flex; gap: 9px; justify-content: space-between }';
const TEXT = '<p>Some words beside it</p>';
const SQUARE = 'img { width: 60vw; height: 50vw }';

/** A style sheet, and what the page's `main` holds. */
export const LAYOUTS: Record<string, [css: string, html?: string]> = {
  grid: [GRID + FLUID],
  'flex row': [`${FLEX} ${FLUID} img { min-width: 0 }`],
  'table cell': [FLUID, `<table><tr><td>${IMG}<td>${TEXT}</table>`],
  'inline block': [`${FLUID} span { display: inline-block }`, `<span>${IMG}</span> words`],
  'full width in an inline block': ['img { width: 100% } span { display: inline-block }', `<span>${IMG}</span>`],
  'max-width': ['img { max-width: 300px; height: auto; margin: auto; display: block }'],
  'max-height, which squashes it': ['img { max-width: 100%; max-height: 120px }'],
  vw: ['img { width: 70vw; height: auto }'],
  'media query': ['@media (max-width: 800px) { img { width: 300px; height: auto } }'],
  'border and padding': ['img { width: 60%; height: auto; border: 7px solid red; padding: 5px 9px 13px 21px }'],
  'border-box, floated, right to left': [
    'main { direction: rtl } img { box-sizing: border-box; width: 60%; height: auto; padding: 4%; float: left }',
  ],
  picture: [GRID + FLUID, `<picture><source media="(max-width: 500px)">${IMG}</picture>${TEXT}`],
  'sibling selectors': [`${FLUID} img + p { margin-top: 40px } main > * { padding: 3px }`],
  'only child': [`${FLUID} main > :not(:last-child) { margin-bottom: 30px }`, IMG],
  'scrolling parent': ['main { overflow: auto; width: 80% }'],
  'scrolling flex parent': [`${FLEX} main { overflow: auto; width: 80% }`],
  'positioned and moved': [
    'img { position: relative; z-index: 3; width: 60%; height: auto; transform: translate(20px, 9px) scale(0.8) }',
  ],
  'object-fit: contain': [`${SQUARE} img { object-fit: contain; object-position: right 0 bottom 10px }`],
  'object-fit: cover': [`${SQUARE} img { object-fit: cover; object-position: 70% 0 }`],
};

/** Code for pages/image-map.html: fills the host with a layout, whose picture has a blue box under its one area. */
export function fillHost(name: string): string {
  const [, html = IMG + TEXT] = LAYOUTS[name];
  return `host.innerHTML = ${JSON.stringify(`<main>${html}</main><p>Below</p>${MAP}`)};
    scene.own = [...host.querySelectorAll(':not(area)')];
    scene.image = host.querySelector('img');
    host.querySelector('source')?.setAttribute('srcset', png(400, 200, '#00f', [200, 100, 100, 50]));
    image.src = png(800, 400, '#00f', [400, 200, 200, 100]);
    image.decode()`;
}

/** Code for a page: the first and last blue pixel of a screenshot, which is a PNG in base 64. */
export const findBlueBox = (shot: string): string => `(async () => {
  const shot = Object.assign(new Image(), { src: 'data:image/png;base64,${shot}' });
  await shot.decode();
  const context = new OffscreenCanvas(shot.width, shot.height).getContext('2d');
  context.drawImage(shot, 0, 0);
  const pixels = new Uint32Array(context.getImageData(0, 0, shot.width, shot.height).data.buffer);
  return [pixels.indexOf(0xffff0000), pixels.lastIndexOf(0xffff0000)]
    .flatMap((i) => [i % shot.width, Math.floor(i / shot.width)]);
})()`;
