import type { Handle } from '../../base/emitter';
import type { Pixel } from '../../ports/map-port';

export type RegionId = string | number;

/** Any other name is one's own: it is written to `data-effect`, for the application's CSS. */
export type RegionEffect = 'subtle' | 'glow' | 'lift' | 'elevate' | 'trace' | 'shimmer' | 'none' | (string & {});

export type CardPlacement = 'center' | 'left' | 'right' | `${'top' | 'bottom'}${'' | '-left' | '-right'}`;

/** What any region may have, whatever gives it its area. */
export interface RegionDetails<Data = unknown> {
  /** By default the feature's id, or else a count from 0. */
  id?: RegionId;
  /** Its name for screen readers. By default the feature's `label` or `name` property, or else the id. */
  label?: string;
  /** By default the feature's properties. */
  data?: Data;
  hidden?: boolean;
  /** In place of the options of the same names. */
  effect?: RegionEffect;
  selectEffect?: RegionEffect;
  /** Classes for its highlight. */
  className?: string;
}

/** A shape, or a marker with its outline. */
export interface RegionDefinition<Shape, Marker, Data = unknown> extends RegionDetails<Data> {
  shape?: Shape;
  marker?: Marker;
  /** A ring of `[x, y]` pixels from the marker's anchor, y pointing down. Many markers may share one. */
  outline?: readonly (readonly number[])[];
}

/** A region as events and the handle return it. It is the same object for as long as the region lasts. */
export interface MapRegion<Data = unknown> {
  readonly id: RegionId;
  readonly label: string;
  readonly data: Data;
  /** As it was given. */
  readonly shape?: unknown;
  readonly marker?: unknown;
}

export interface RegionsOptions<Data = unknown> {
  /** `'single'` by default. */
  selection?: 'single' | 'multiple' | 'none';
  /** The ids that are selected at first. */
  selected?: readonly RegionId[];
  /** The application owns the selection: `select` events only propose one, and `select()` alone changes it. */
  controlled?: boolean;
  /** Milliseconds for which a region stays hovered after the pointer has left it for no other. 0 by default. */
  hoverLeaveDelay?: number;
  /** Outlines every region. */
  showAll?: boolean;
  /** `'subtle'` by default. */
  effect?: RegionEffect;
  /** By default the same as `effect`. */
  selectEffect?: RegionEffect;
  /** Dims all but the hovered and selected regions. */
  dim?: boolean;
  /** The card of the hovered or focused region, or else of the one selected last. */
  card?: (region: MapRegion<Data>) => HTMLElement | null | undefined;
  /** `'top'` by default. */
  placement?: CardPlacement;
  /** The name of the whole set for screen readers. */
  label?: string;
}

/** Where something happened. For a key, or a call of the application's, it is a point in the region. */
export interface Place<Point> {
  position: Point;
  /** From the top left corner of the map. */
  pixel: Pixel;
}

export type RegionEvent<Where, Data = unknown> = Where & {
  region: MapRegion<Data>;
  /** Absent when the map or the region moved, and not the pointer. */
  originalEvent?: Event;
};

type MissEvent<Where> = Where & { region: null; originalEvent?: Event };

export interface RegionEvents<Where, Data = unknown> {
  enter: RegionEvent<Where, Data>;
  leave: RegionEvent<Where, Data>;
  move: RegionEvent<Where, Data>;
  click: RegionEvent<Where, Data>;
  /** The user changed the selection, or under `controlled` asks to. `region` is null when it was cleared. */
  select: (RegionEvent<Where, Data> | MissEvent<Where>) & { selected: RegionId[] };
  miss: MissEvent<Where>;
}

/** `Input` is what `add` takes, and `Where` what events tell of their place. */
export interface Regions<Input, Where, Data = unknown> extends Handle<RegionEvents<Where, Data>> {
  /** In order of focus. */
  readonly all: MapRegion<Data>[];
  readonly hovered: MapRegion<Data> | null;
  /** In the order in which they were selected. */
  readonly selected: RegionId[];
  get(id: RegionId): MapRegion<Data> | undefined;
  /** Adds regions above the others, and returns them. */
  add(regions: Input): MapRegion<Data>[];
  delete(ids: RegionId | readonly RegionId[]): void;
  setHidden(ids: RegionId | readonly RegionId[], hidden: boolean): void;
  /** Sets the selection, without a `select` event. */
  select(ids: RegionId | readonly RegionId[] | null): void;
  /** Changes the options that are given. */
  setOptions(options: RegionsOptions<Data>): void;
  /** Keeps an element beside a region until the function returned is called. */
  attach(id: RegionId, card: HTMLElement, placement?: CardPlacement): () => void;
  pause(): void;
  resume(): void;
}
