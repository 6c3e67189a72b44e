import type { FeatureCollection } from 'geojson';
import type { Handle } from '../../base/emitter';
import type { MapRegion, RegionDetails, RegionEvents, Regions, RegionsOptions } from '../regions/types';

/** The picture's own pixels, or parts of its width and height from 0 to 1. In both, y points down. */
export type ImageUnits = 'pixels' | 'fraction';

type Points = readonly (readonly number[])[];

/** One of `box`, `circle` and `polygon`. A cut-out without any covers the whole picture. */
export interface ImageArea<Data = unknown> extends RegionDetails<Data> {
  /** `[left, top, right, bottom]`. */
  box?: readonly number[];
  /** `[x, y, radius]`. As a fraction, the radius is one of the width. */
  circle?: readonly number[];
  /** A ring of `[x, y]`, a ring followed by its holes, or a list of such lists. */
  polygon?: Points | readonly Points[] | readonly (readonly Points[])[];
  /** In place of the option of the same name. */
  units?: ImageUnits;
  /** The URL of a transparent picture. It is shown over the area's box, and only its opaque pixels are hit. */
  cutout?: string;
  /** In place of the option of the same name. */
  alphaThreshold?: number;
  /** The URL of a picture that is shown over the area's box while it is hovered or selected. */
  highlight?: string;
  /** Followed if it is relative, `http:`, `https:`, `mailto:` or `tel:`. */
  href?: string;
  target?: string;
}

export interface ImageMapOptions<Data = unknown> extends RegionsOptions<Data> {
  /** The picture's URL, or an `<img>`. By default the element itself, or the `<img>` in it. */
  image?: string | HTMLImageElement;
  /** The picture's text for screen readers. By default that of the `<img>`. */
  alt?: string;
  /** Later ones lie above earlier ones, and all above those of a `<map>`. */
  areas?: readonly ImageArea<Data>[];
  /** `'pixels'` by default. */
  units?: ImageUnits;
  /** How many pixels the picture counts across and down. By default its natural size, or that which its `<map>` is for. */
  width?: number;
  height?: number;
  /** A cut-out is hit where its opacity is above this, from 0 to 1. 0.1 by default. */
  alphaThreshold?: number;
  /** Adds pan and zoom. */
  zoomable?: boolean;
}

export interface ImagePlace {
  /** In the picture's own pixels. */
  position: [x: number, y: number];
  /** The same place, from 0 to 1. */
  fraction: [x: number, y: number];
  /** In CSS pixels from the top left corner of the frame. */
  pixel: [x: number, y: number];
}

export interface ImageMapEvents<Data = unknown> extends RegionEvents<ImagePlace, Data> {
  /** `region` is null if the picture itself did not load. Otherwise it is a cut-out, now hit by its box. */
  error: { region: MapRegion<Data> | null; url: string; message: string };
}

export interface ImageRegions<Data = unknown>
  extends
    Omit<Regions<ImageArea<Data> | readonly ImageArea<Data>[], ImagePlace, Data>, 'on' | 'remove'>,
    Handle<ImageMapEvents<Data>> {
  /** Whether the picture loaded, once it and the first cut-outs have settled. It never rejects. */
  readonly ready: Promise<boolean>;
  /** An editor's shapes as areas, in pixels by default. */
  toAreas(shapes: FeatureCollection, units?: ImageUnits): ImageArea<Data>[];
  /** Areas as shapes for an editor. */
  toShapes(areas: readonly ImageArea<Data>[]): FeatureCollection;
}
