import type { Handle } from '../../base/emitter';
import type { PaintedShape, Member } from '../../painted/painted-shape';
import type { Position } from '../../base/types';
import type { Pixel, Unsubscribe } from '../../ports/map-port';
import type { PointerPort } from '../../ports/pointer-port';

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

/** A region as events and the handle give it. It is the same object for as long as the region lasts. */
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
  /** Adds regions above the others, and gives them. */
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

// The rest is internal.

/** One of a map's own shapes or markers, or an area of a picture. */
export interface Native {
  /** A shape as it is now. */
  figure?(): PaintedShape & Pick<Member, 'bounds'>;
  /** Where a marker is now. */
  anchor?(): Position | null;
  isOnMap(): boolean;
  /** False while it is on a map that has been told not to paint it. */
  isVisible?(): boolean;
  /** Calls back after it changes, is hidden or is shown. */
  onChange(listener: () => void): Unsubscribe;
  /** The id and properties of the feature that it stands for. */
  feature?: { id?: RegionId; properties?: unknown };
  /** A finer test, asked once the shape holds the position. */
  hits?(position: Position): boolean;
  /**
   * Paints the highlight into an SVG group, in the container's pixels, for the effects to act on. Called as the
   * highlight appears and whenever it moves; the group keeps its children in between. `path` is the shape's path data.
   */
  paint?(group: SVGElement, path: string): void;
  /** What `paint` paints is not the shape, which is then neither stroked nor cut out of the dimming. */
  isCutOut?: boolean;
  /** Is told when the application hides or shows the region. */
  setHidden?(hidden: boolean): void;
  /** Makes the focusable element a link, which a click follows unless its `originalEvent` is prevented. Not checked. */
  href?: string;
  target?: string;
}

export interface RegionsPort extends PointerPort {
  /** Nothing for GeoJSON or a `Fence`. `group` is the one that it came in. Throws for what is no shape. */
  shape(shape: unknown, group?: unknown): Native | undefined;
  marker(marker: unknown): Native;
  /** If the value is one of the map's groups: its shapes, and what tells when they may have come or gone. */
  group(value: unknown): { list(): unknown[]; onChange(listener: () => void): Unsubscribe } | undefined;
  /** Positive when the map paints `a` over `b`, two shapes or two markers, and 0 when it has no say. */
  compare(a: unknown, b: unknown): number;
  /** Turns what was given, at first or to `add`, into definitions. */
  define?(input: unknown): RegionDefinition<unknown, unknown>[];
  /** What events tell of a position, besides the map's own point. */
  describe?(position: Position): object;
  centerOn(position: Position): void;
}
