import { type LatLng, type Place, Point } from './coordinates.js';
import { type Drag, type Mouse, targets } from './gestures.js';
import { trace } from './sphere.js';
import { element, type View } from './view.js';

export interface Handle {
  at: Place;
  /** Goes into the mouse events of the handle. */
  detail?: Pick<google.maps.PolyMouseEvent, 'path' | 'vertex' | 'edge'>;
  move(to: LatLng, first: boolean): void;
}
export type Shift = (place: Place) => LatLng;
export interface Drawing {
  rings: Place[][];
  closed: boolean;
  style: Omit<google.maps.PolygonOptions, 'paths'>;
  handles(): Handle[];
  /** Remembers the shape as a drag begins, and gives the function that moves it from there. */
  grab(): (shift: Shift) => void;
  emit(name: string, mouse: Mouse): void;
}

export function svg(parent: Element | null, tag: 'svg' | 'path') {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  if (tag === 'svg')
    Object.assign(made.style, {
      position: 'absolute',
      width: '1px',
      height: '1px',
      overflow: 'visible',
      pointerEvents: 'none',
    });
  parent?.append(made);
  return made;
}

export const shifted = (view: View, place: Place, by: Point) => {
  const { x, y } = view.toPixel(place);
  return view.toPlace(x + by.x, y + by.y);
};

/** The handles of a path: one on each vertex, and one on each edge that inserts a vertex. */
export function pathHandles(
  ring: Place[],
  closed: boolean,
  path: number,
  write: (i: number, to: LatLng, insert: boolean) => void,
  view: View,
): Handle[] {
  const middles = ring.slice(0, closed ? undefined : -1).map((from, edge): Handle => {
    const [a, b] = trace([from, ring[(edge + 1) % ring.length]], false, false, view.facts).map((end) =>
      view.toGround(end, false),
    );
    return {
      at: view.fromGround((a.x + b.x) / 2, (a.y + b.y) / 2),
      detail: { path, edge },
      move: (to, first) => write(edge + 1, to, first),
    };
  });
  return [
    ...middles,
    ...ring.map((at, vertex): Handle => ({ at, detail: { path, vertex }, move: (to) => write(vertex, to, false) })),
  ];
}

/** One shape on screen. Its elements outlast a repaint, so that a press and its release meet the same one. */
export class Figure {
  #svg = svg(null, 'svg');
  #path = svg(this.#svg, 'path');
  #handles: HTMLElement[] = [];

  erase() {
    for (const each of [this.#svg, ...this.#handles.splice(0)]) each.remove();
  }

  paint(view: View, drawing: Drawing) {
    const { rings, closed, style, emit } = drawing;
    if (style.visible === false) return this.erase();
    const world = 256 * view.scale;
    const { lens } = view;
    const reach = Math.max(...view.corners().map(({ x }) => Math.abs(x)));
    const copies = Math.ceil(reach / world + 0.5);
    let outline = '';
    for (const ring of rings.filter((each) => each.length)) {
      const line = trace(ring, closed, !!style.geodesic, view.facts).map((place) => view.toGround(place, false));
      const [first, last] = [line[0], line.at(-1)!];
      if (closed && Math.abs(first.x - last.x) > world / 2) {
        const pole = view.toGround({ lat: view.facts.southPoleIsOutside ? 89 : -89, lng: 0 }).y;
        line.push(new Point(last.x, pole), new Point(first.x, pole));
      }
      const nearest = -Math.round(first.x / world);
      for (let copy = nearest - copies; copy <= nearest + copies; copy++) {
        const ground = line.map(({ x, y }) => new Point(x + copy * world, y));
        const points = lens.trace(ground).map(({ x, y }) => [x, y]);
        if (points.length && ground.some(({ x }) => x > -2 * reach) && ground.some(({ x }) => x < 2 * reach))
          outline += `M${points.join('L')}${closed ? 'Z' : ''}`;
      }
    }
    this.#path.setAttribute('d', outline);
    Object.assign(this.#path.style, {
      fill: closed ? (style.fillColor ?? 'black') : 'none',
      fillOpacity: style.fillOpacity ?? 0.3,
      fillRule: view.facts.holesNeedOppositeWinding ? 'nonzero' : 'evenodd',
      stroke: style.strokeColor ?? 'black',
      strokeOpacity: style.strokeOpacity ?? 1,
      strokeWidth: style.strokeWeight ?? 3,
      pointerEvents: style.clickable === false && !style.draggable ? 'none' : closed ? 'all' : 'stroke',
      cursor: 'pointer',
    });
    this.#svg.style.zIndex = `${style.zIndex ?? 0}`;
    if (!this.#svg.parentNode) view.panes.overlayLayer.append(this.#svg);
    const grab = (): Drag => {
      const move = drawing.grab();
      return (phase, moved, mouse) => {
        if (phase === 'drag') move((place) => shifted(view, place, moved));
        emit(phase, mouse);
      };
    };
    targets.set(this.#path, { emit, grab: style.draggable ? grab : undefined });

    const handles = style.editable ? drawing.handles() : [];
    for (const spare of this.#handles.splice(handles.length)) spare.remove();
    handles.forEach((handle, i) => this.#paintHandle(view, handle, i, emit));
  }

  #paintHandle(view: View, { at, detail, move }: Handle, i: number, emit: Drawing['emit']) {
    const dot = (this.#handles[i] ??= element(view.panes.overlayMouseTarget, {
      position: 'absolute',
      width: '9px',
      height: '9px',
      margin: '-5.5px',
      border: '1px solid',
      borderRadius: '50%',
      background: 'white',
      cursor: 'pointer',
    }));
    const put = (place: Place) => {
      const { x, y } = view.toPixel(place);
      Object.assign(dot.style, { left: `${x}px`, top: `${y}px` });
    };
    put(at);
    dot.dataset.handle = detail?.edge === undefined ? 'vertex' : 'midpoint';
    dot.style.opacity = detail?.edge === undefined ? '1' : '0.5';
    targets.set(dot, {
      emit: (name, mouse) => emit(name, Object.assign(mouse, detail)),
      grab() {
        let moves = 0;
        return (phase, moved) => {
          const to = shifted(view, at, moved);
          if (phase === 'drag') put(to);
          if (phase === (view.facts.handlesFireOnRelease ? 'dragend' : 'drag')) move(to, moves++ === 0);
        };
      },
    });
  }
}
