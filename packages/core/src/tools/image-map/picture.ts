import type { FeatureCollection } from 'geojson';
import { emitter, type Emitter } from '../../base/emitter';
import { RingfenceError, show } from '../../base/errors';
import { capped, oneOrMany } from '../../input/list';
import { optionError, optionsObject } from '../../input/options';
import { detailsOf } from '../regions/record';
import { createRegions, REGION_EVENTS } from '../regions/regions';
import { loaded } from './alpha-mask';
import { checkMembers, readAreaShape, toAreas, toShapes, type Size } from './areas';
import { addFrame } from './frame';
import { mapOf, readMap } from './html-map';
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
  const frame = addFrame(host, asImage(host) ?? original, hasMap);
  const { map, port, sheet, ...pictureMap } = createMap(frame.element, !!options.zoomable);
  const observer = new ResizeObserver(fit);
  const events = emitter<ImageMapEvents>(...REGION_EVENTS, 'error');
  let isRemoved = false;
  events.onRemove(frame.remove, pictureMap.remove, () => {
    isRemoved = true;
    observer.disconnect();
  });
  frame.element.setAttribute('aria-label', image.alt);
  stretch(sheet.appendChild(image), [0, 0, 1, 1]);

  const masks: Promise<unknown>[] = [];
  const picture: Picture = {
    options,
    image,
    sheet,
    port,
    placedAreas: new Set(),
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
    events as Emitter<never>,
  );

  function fit(): void {
    const { size } = picture;
    const [across, down] = port.size();
    if (!size || !across || !down) return;
    // The frame's height is rounded, which is no reason to shrink.
    pictureMap.fit(size, (across * size[1]) / size[0] < down + 1 ? across / size[0] : down / size[1]);
  }

  function start({ naturalWidth, naturalHeight }: HTMLImageElement): void {
    if (isRemoved || picture.size) return;
    // Some browsers give no size for an SVG that states none.
    picture.size = frame.fit([naturalWidth || 300, naturalHeight || 150], [width, height]);
    picture.placedAreas.forEach((placed) => placed.settle());
    fit();
    observer.observe(frame.element);
  }

  const ready = loaded(image).then(
    async () => {
      start(original?.naturalWidth ? original : image);
      await Promise.all(masks);
      return !isRemoved;
    },
    ({ message }) => {
      // The page's own <img> comes back, to show its text.
      frame.remove();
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
