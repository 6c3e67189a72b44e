import type { FeatureCollection } from 'geojson';
import { emitter, type Emitter } from '../../base/emitter';
import { RingfenceError, show } from '../../base/errors';
import { capture } from '../../dom/pointer';
import { capped, oneOrMany } from '../../input/list';
import { optionError, optionsObject } from '../../input/options';
import { detailsOf } from '../regions/record';
import { createRegions, REGION_EVENTS } from '../regions/regions';
import { loaded } from './alpha-mask';
import { checkMembers, readAreaShape, toAreas, toShapes, type Size } from './areas';
import { coveringFrame } from './covering-frame';
import { fillingFrame } from './frame';
import { mapOf, readMap } from './html-map';
import { areaLinks } from './links';
import { completeSize, sizeOfCoords } from './map-size';
import { stretch } from './paint';
import { nativeOf, type Picture } from './placed-area';
import type { ImageArea, ImageMapEvents, ImageMapOptions, ImagePlace, ImageRegions, ImageUnits } from './types';
import type { PicturePort } from '../../ports/picture-port';

const asImage = (value: unknown) => ((value as Element)?.localName === 'img' ? (value as HTMLImageElement) : undefined);

/** Checks the options, and finds the picture and its `<map>`. `image` is our own copy, which has no `src` yet. */
function readSource(host: HTMLElement, options: ImageMapOptions) {
  if (host?.nodeType !== 1 || (asImage(host) && !host.parentNode))
    throw optionError('element', host, 'an element in a page');
  const { image: source = asImage(host) ?? host.querySelector('img'), areas = [] } = options;
  const original = asImage(source);
  if (!original && !(source && typeof source === 'string')) throw optionError('image', source, 'a URL or an <img>');
  if (!Array.isArray(capped(areas))) throw optionError('areas', areas, 'a list');
  checkMembers(options);
  const htmlMap = original && mapOf(original);
  const htmlAreas = htmlMap ? readMap(htmlMap).map((area): ImageArea => ({ units: 'pixels', ...area })) : [];

  const url = original ? original.currentSrc || original.src : (source as string);
  const image = Object.assign(new Image(), { alt: options.alt ?? original?.alt ?? '' });
  for (const name of ['crossOrigin', 'referrerPolicy'] as const) if (original?.[name]) image[name] = original[name];
  return { original, url, image, htmlAreas, hasMap: !!htmlMap };
}

export function createPicture<M, Data>(
  host: HTMLElement,
  given: ImageMapOptions<Data> | undefined,
  createMap: (frame: HTMLElement, zoomable: boolean) => PicturePort<M>,
): ImageRegions<Data> & { readonly map: M } {
  const options = { ...optionsObject(given) } as ImageMapOptions;
  const { original, url, image, htmlAreas, hasMap } = readSource(host, options);
  const { areas = [], width, height } = options;
  const covered = asImage(host) ?? (original && host.contains(original) && !original.hidden ? original : undefined);
  // The page's own image stays in sight, unless ours must zoom or is another picture.
  const showsCopy = !covered || covered !== original || !!options.zoomable;
  const frame = covered ? coveringFrame(covered, showsCopy) : fillingFrame(host, original);
  const { map, port, sheet, ...pictureMap } = createMap(frame.element, !!options.zoomable);
  const events = emitter<ImageMapEvents>(...REGION_EVENTS, 'error');
  frame.element.setAttribute('aria-label', image.alt);
  if (covered && covered.alt === image.alt) image.alt = '';
  if (!showsCopy) image.style.opacity = '0';
  stretch(sheet.appendChild(image), [0, 0, 1, 1]);
  const links = areaLinks(frame.element, sheet, htmlAreas);
  let isRemoved = false;
  events.onRemove(frame.remove, links.remove, pictureMap.remove, () => (isRemoved = true));

  function emit(type: (typeof REGION_EVENTS)[number], event: ImageMapEvents[typeof type]): void {
    events.emit(type, event);
    links.hear(type, event.region, event.originalEvent);
  }

  const masks: Promise<unknown>[] = [];
  const picture: Picture = {
    options,
    image,
    sheet,
    port,
    placedAreas: new Set(),
    hrefOf: links.hrefOf,
    repaint() {
      if (!isRemoved) pictureMap.redraw();
    },
    track(area, work) {
      const url = area.cutout!;
      function report({ message }: Error): void {
        const region = regions.all.find(({ shape }) => shape === area);
        if (region) events.emit('error', { region, url, message: `The cut-out ${url} is hit by its box. ${message}` });
      }
      masks.push(work.then(picture.repaint, report));
    },
  };

  const regions = createRegions<unknown, ImagePlace, unknown>(
    {
      ...port,
      define: (input) =>
        oneOrMany(input as ImageArea).map((area) => {
          // Throws in the words of areas, where regions would ask for a shape or a marker.
          if (!area) readAreaShape(area);
          return { ...detailsOf(area), shape: area };
        }),
      shape: (area) => nativeOf(area as ImageArea, picture),
      // In a `<map>` the first area lies on top, and yet takes the focus first.
      compare: (a, b) => htmlAreas.indexOf(b as ImageArea) - htmlAreas.indexOf(a as ImageArea),
      toPoint: ([x, y]) => [x, y],
      describe: (position) => ({ fraction: position.map((value, i) => value / (picture.size?.[i] ?? 1)) }),
    },
    [...htmlAreas, ...areas],
    options,
    { ...events, emit } as Emitter<ImageMapEvents> as Emitter<never>,
  );

  function start({ naturalWidth, naturalHeight }: HTMLImageElement): void {
    if (isRemoved || picture.size) return;
    // Some browsers give no size for an SVG that states none.
    const natural: Size = [naturalWidth || 300, naturalHeight || 150];
    const size = completeSize([width, height], hasMap ? sizeOfCoords(original!, natural) : natural);
    picture.size = size;
    picture.placedAreas.forEach((placed) => placed.settle());
    frame.start(size, (place) => pictureMap.fit(size, place));
  }

  // A <picture> or a srcset changes its file with the window, and effects must show the same one.
  function followSource(): void {
    image.removeAttribute('srcset');
    if (image.src !== original!.currentSrc) image.src = original!.currentSrc;
  }
  if (original) events.onRemove(capture(original, 'load', followSource), capture(image, 'load', picture.repaint));

  const ready = loaded(image).then(
    async () => {
      start(original?.naturalWidth ? original : image);
      await Promise.all(masks);
      return !isRemoved;
    },
    ({ message }) => {
      // The page's own <img> is left to show its text, and its links.
      frame.remove();
      links.remove();
      events.emit('error', { region: null, url, message: `The picture ${url} is not shown. ${message}` });
      return false;
    },
  );
  if (original && !original.currentSrc) Object.assign(image, { sizes: original.sizes, srcset: original.srcset });
  image.src = url;
  if (original?.naturalWidth) start(original);

  function sizeFor(name: string): Size {
    if (picture.size) return picture.size;
    throw new RingfenceError('invalid-option', `${name} needs the size of ${show(url)}. Wait until it is ready.`);
  }

  return Object.assign(regions, {
    map,
    ready,
    toAreas: (shapes: FeatureCollection, units: ImageUnits = 'pixels') => toAreas(shapes, units, sizeFor('toAreas')),
    toShapes: (areas: ImageArea[]) => toShapes(areas, options.units, sizeFor('toShapes')),
  }) as never;
}
