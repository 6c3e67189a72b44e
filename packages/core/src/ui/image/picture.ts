import type { FeatureCollection } from 'geojson';
import { emitter } from '../../emitter';
import { RingfenceError, show } from '../../errors';
import { capped, oneOrMany } from '../../input/list';
import { optionError, optionsObject } from '../../input/options';
import { createRegions } from '../regions/regions';
import type { RegionsPort } from '../regions/types';
import { loaded } from './alpha-mask';
import { checkMembers, toAreas, toShapes, type Size } from './areas';
import { addFrame } from './frame';
import { mapOf, readMap } from './html-map';
import { stretch } from './paint';
import { pieceOf, type Piece, type Stage } from './pieces';
import type { ImageArea, ImageMapEvents, ImageMapOptions, ImagePlace, ImageRegions, ImageUnits } from './types';

/** A map whose positions are the pixels of a picture. */
export interface PictureView<M> {
  map: M;
  port: RegionsPort;
  /** An element that the map keeps over the picture's box. */
  sheet: HTMLElement;
  /** `fitting` is the scale at which the whole picture just fits in the frame. */
  fit(size: Size, fitting: number): void;
  remove(): void;
}

const asImage = (value: unknown) => ((value as Element)?.localName === 'img' ? (value as HTMLImageElement) : undefined);

export function createPicture<M, Data>(
  host: HTMLElement,
  given: ImageMapOptions<Data> | undefined,
  createView: (frame: HTMLElement, zoomable: boolean) => PictureView<M>,
): ImageRegions<Data> & { readonly map: M } {
  const options = { ...optionsObject(given) } as ImageMapOptions;
  if (host?.nodeType !== 1 || (asImage(host) && !host.parentNode))
    throw optionError('element', host, 'an element in a page');
  const { image: source = asImage(host) ?? host.querySelector('img'), areas = [], width, height } = options;
  const original = asImage(source);
  if (!original && !(source && typeof source === 'string')) throw optionError('image', source, 'a URL or an <img>');
  if (!Array.isArray(areas)) throw optionError('areas', areas, 'a list');
  checkMembers(options);
  const htmlMap = original && mapOf(original);
  const htmlAreas = htmlMap ? readMap(htmlMap).map((area): ImageArea => ({ units: 'pixels', ...area })) : [];

  const url = original ? original.currentSrc || original.src : (source as string);
  const image = Object.assign(new Image(), { alt: options.alt ?? original?.alt ?? '' });
  for (const name of ['crossOrigin', 'referrerPolicy'] as const) if (original?.[name]) image[name] = original[name];
  const errors = emitter<Pick<ImageMapEvents, 'error'>>('error');
  const report = (piece: Piece | undefined, url: string, { message }: Error): void => {
    const region = (piece && regions.all.find(({ shape }) => shape === piece.area)) ?? null;
    const what = piece ? `The cut-out ${url} is hit by its box.` : `The picture ${url} is not shown.`;
    errors.emit('error', { region, url, message: `${what} ${message}` });
  };
  const masks: Promise<unknown>[] = [];
  const stage: Stage = {
    options,
    image,
    pieces: new Set(),
    track(piece, work) {
      view.sheet.append(piece.element!);
      masks.push(work.then(refresh, (error) => stage.pieces.has(piece) && report(piece, piece.area.cutout!, error)));
    },
  };

  const frame = addFrame(host, asImage(host) ?? original, !!htmlMap);
  const view = createView(frame.element, !!options.zoomable);
  const observer = new ResizeObserver(fit);
  errors.onRemove(frame.remove, view.remove, () => observer.disconnect());
  stage.port = view.port;
  frame.element.setAttribute('aria-label', image.alt);
  stretch(view.sheet.appendChild(image), [0, 0, 1, 1]);

  const pieces = new WeakMap<object, Piece>();
  /** In a `<map>` the first area lies on top, and yet takes the focus first. */
  const depths = new Map<unknown, number>();
  let redraw: () => void;
  const refresh = (): void => redraw();
  let regions: ReturnType<typeof createRegions<unknown, ImagePlace, unknown>>;
  try {
    const compare = (a: unknown, b: unknown): number => (depths.get(b) ?? 0) - (depths.get(a) ?? 0);
    regions = createRegions(
      { ...view.port, shape: (area) => pieces.get(area as object), compare },
      [...htmlAreas, ...capped(areas)],
      options,
      {
        connect: (callback) => (redraw = callback),
        read: (input) =>
          oneOrMany(input as ImageArea).map((area, i) => {
            const piece = pieceOf(area, stage);
            const { id, label, data, hidden, effect, selectEffect, className } = area;
            pieces.set(piece.area, piece);
            if (area === htmlAreas[i]) depths.set(piece.area, i + 1);
            return {
              id,
              label,
              data,
              hidden,
              effect,
              selectEffect,
              className,
              shape: piece.area,
              extras: piece.extras,
            };
          }),
        place(position, pixel) {
          const [x, y] = position;
          const [across, down] = stage.size ?? [1, 1];
          return { position: [x, y], fraction: [x / across, y / down], pixel };
        },
      },
    );
  } catch (error) {
    errors.handle.remove();
    throw error;
  }
  let isRemoved = false;
  errors.onRemove(regions.remove, view.port.onRemove(errors.handle.remove), () => (isRemoved = true));

  function fit(): void {
    const { size } = stage;
    const [across, down] = view.port.size();
    if (!size || !across || !down) return;
    // The frame's height is rounded, which is no reason to shrink.
    view.fit(size, (across * size[1]) / size[0] < down + 1 ? across / size[0] : down / size[1]);
  }

  function start({ naturalWidth, naturalHeight }: HTMLImageElement): void {
    if (isRemoved || stage.size) return;
    // Some browsers give no size for an SVG that states none.
    stage.size = frame.fit([naturalWidth || 300, naturalHeight || 150], [width, height]);
    stage.pieces.forEach((piece) => piece.settle());
    fit();
    observer.observe(frame.element);
  }

  const ready = loaded(image).then(
    async () => {
      start(original?.naturalWidth ? original : image);
      await Promise.all(masks);
      return !isRemoved;
    },
    (error) => {
      // The page's own <img> comes back, to show its text.
      frame.remove();
      report(undefined, url, error);
      return false;
    },
  );
  if (original && !original.currentSrc) Object.assign(image, { sizes: original.sizes, srcset: original.srcset });
  image.src = url;
  if (original?.naturalWidth) start(original);

  function sizeFor(name: string): Size {
    if (stage.size) return stage.size;
    throw new RingfenceError('invalid-option', `${name} needs the size of ${show(url)}. Wait until it is ready.`);
  }

  const { on, setHidden } = regions;
  return Object.assign(regions, {
    map: view.map,
    ready,
    remove: errors.handle.remove,
    on: (name: never, listener: never) => (name === 'error' ? errors.handle.on : on)(name, listener),
    setHidden(ids: never, hidden: boolean) {
      setHidden(ids, hidden);
      for (const id of [ids].flat()) {
        const element = pieces.get(regions.get(id)?.shape as object)?.element;
        if (element) element.hidden = hidden;
      }
      refresh();
    },
    toAreas: (shapes: FeatureCollection, units: ImageUnits = 'pixels') => toAreas(shapes, units, sizeFor('toAreas')),
    toShapes: (areas: ImageArea[]) => toShapes(areas, options.units, sizeFor('toShapes')),
  }) as never;
}
