import { gap } from '../../arithmetic';
import type { Sketch } from '../../shapes/sketch';
import type { Pixel } from '../map-port';
import { addDiv, addSvg, overlay, PINNED, writeAttributes } from '../overlay';
import { circlePath } from '../pixels';
import { children } from './children';
import type { Context } from './context';
import { centreOf, edgeAt, keyOf, knobsOf, trailsOf, type Knob, type RingTrail } from './handles';
import type { ModelShape } from './model';
import { screenOf, type Screen } from './screen';
import type { Drawing } from './tools';

/** What there is to paint besides the model's shapes. */
export interface Scene {
  drawing?: Drawing;
  /** The handle being dragged, where it is now, and what its shape would become. */
  held?: Knob & { sketch: Sketch };
  readOnly: boolean;
  byTouch: boolean;
}

export const ACCENT = 'var(--ringfence-editor-color, #2563eb)';

const placedAt = ([x, y]: Pixel, lift = '-50%'): string => `translate(${x}px,${y}px) translate(-50%,${lift})`;

/** Paints the shapes, the drawing and the handles, and knows what is under a pixel. */
export function editorView({ port, model, settings }: Context, scene: Scene, onViewChange: () => void) {
  let screen: Screen | undefined;
  /** What has been worked out for this view. */
  let traced = new WeakMap<Sketch, [trails: RingTrail[], path: string]>();
  let knobs: Knob[] = [];
  let [isDue, isRemoved] = [false, false];
  const knobOf = new WeakMap<object, Knob>();

  function redraw(): void {
    // A map may tell of one move several times.
    if (screen && screen.key === screenOf(port).key) return;
    screen = undefined;
    invalidate();
    onViewChange();
  }
  // What is being worked on stays in sight above the markers.
  const ground = overlay(port, redraw, 'ground');
  const { root, svg, remove } = overlay(port, redraw);
  const line = { stroke: ACCENT, strokeWidth: '2px', strokeLinejoin: 'round' };
  const group = addSvg(ground.svg, 'g', 'shapes', line);
  const draft = addSvg(svg, 'path', 'draft', { ...line, fill: ACCENT, fillOpacity: '.12' });
  const lead = addSvg(svg, 'path', 'preview', { ...line, fill: 'none', strokeDasharray: '6 5' });
  const corners = addSvg(svg, 'path', 'points', { ...line, fill: '#fff' });
  const closer = addSvg(svg, 'path', 'closer', { stroke: '#fff', strokeWidth: '2px', fill: ACCENT });
  const labelLayer = addDiv(ground.root, 'labels', {});
  const knobLayer = addDiv(root, 'handles', {});
  const paths = children(group, () => addSvg(group, 'path', 'shape', {}));
  const labels = children(labelLayer, () =>
    addDiv(labelLayer, 'label', {
      ...PINNED,
      padding: '1px 6px',
      borderRadius: '4px',
      background: '#fffd',
      color: '#111827',
      font: '600 12px/1.5 system-ui, sans-serif',
      whiteSpace: 'pre',
    }),
  );
  const handles = children(knobLayer, () => {
    const element = addDiv(knobLayer, 'handle', { ...PINNED, boxSizing: 'border-box', borderRadius: '50%' });
    element.tabIndex = 0;
    element.setAttribute('role', 'button');
    return element;
  });

  const focused = (): Knob | undefined => knobOf.get((root.getRootNode() as Document).activeElement!);
  const isEdited = (shape: ModelShape): boolean => shape.id === model.selected && !scene.readOnly && !scene.drawing;

  function trace(sketch: Sketch): [RingTrail[], string] {
    if (!traced.has(sketch)) {
      const trails = trailsOf(screen!, sketch);
      traced.set(sketch, [trails, trails.map(({ dots }) => screen!.path(dots, true)).join('')]);
    }
    return traced.get(sketch)!;
  }

  function dressHandle(element: HTMLElement, knob: Knob): void {
    const { shape, grip, pixel } = knob;
    const isBody = grip.type === 'body';
    const size = `${(scene.byTouch ? 24 : 14) * (grip.type === 'insert' ? 0.75 : 1)}px`;
    const color = shape.color ?? ACCENT;
    const name = settings.names[grip.type === 'body' ? 'shape' : grip.type];
    const values = { n: 'vertex' in grip ? grip.vertex + 1 : '', label: shape.label ?? shape.id };
    knobOf.set(element, knob);
    element.dataset.type = grip.type;
    element.setAttribute(
      'aria-label',
      name.replace(/{(n|label)}/g, (_, key: 'n') => `${values[key]}`),
    );
    if (isBody) element.setAttribute('aria-pressed', `${shape.id === model.selected}`);
    // Another shape's handle shows only as a focus ring, and is how a keyboard selects that shape.
    Object.assign(element.style, {
      width: size,
      height: size,
      transform: placedAt(pixel),
      border: isEdited(shape) ? '2px solid' : '',
      borderColor: isBody ? '#fff' : color,
      backgroundColor: isEdited(shape) ? (isBody ? color : '#fff') : '',
      opacity: grip.type === 'insert' ? '.7' : '',
    });
  }

  function paintDrawing({ trails, path }: Screen): void {
    const { points = [], preview, sketch, willClose, holeIn } = scene.drawing ?? {};
    const options = model.shapes.find(({ id }) => id === holeIn)?.sketch.options ?? port.painting();
    const open = (line: typeof points): string =>
      trails(line, options, false)
        .map((dots) => path(dots, false))
        .join('');
    const marks = (places: typeof points, radius: number): string =>
      places.flatMap((place) => trails([place], options, false).map(([dot]) => circlePath(dot, radius))).join('');
    const tip = preview ? [preview] : [];
    draft.setAttribute('d', sketch ? trace(sketch)[1] : open(points));
    lead.setAttribute('d', sketch ? '' : open([...points.slice(-1), ...tip]));
    corners.setAttribute(
      'd',
      scene.drawing?.tool === 'freehand' ? '' : marks([...points, ...tip], scene.byTouch ? 7 : 4),
    );
    closer.setAttribute('d', willClose ? marks(tip, 9) : '');
  }

  /** `focus` is a handle that must be there, and is given the focus. */
  function paint(focus?: Pick<Knob, 'shape' | 'grip'>): void {
    isDue = false;
    if (isRemoved || port.hasView?.() === false) return;
    if (!screen) [screen, traced] = [screenOf(port), new WeakMap()];
    const [now, { held, drawing }, kept] = [screen, scene, focus ?? focused()];
    const sketchOf = (shape: ModelShape): Sketch => (shape.id === held?.shape.id ? held.sketch : shape.sketch);
    const seen = model.shapes.filter((shape) => trace(sketchOf(shape))[1]);
    paths(
      seen,
      ({ id }) => id,
      (element, shape) => {
        const [color, d] = [shape.color ?? ACCENT, trace(sketchOf(shape))[1]];
        const [isSelected, isLit] = [shape.id === model.selected, shape.id === model.highlighted];
        writeAttributes(element, { d });
        // A colour that CSS refuses leaves the default.
        element.style.fill = element.style.stroke = ACCENT;
        Object.assign(element.style, {
          fill: color,
          stroke: color,
          fillRule: shape.sketch.options.fillRule ?? 'evenodd',
          fillOpacity: isLit ? '.45' : isSelected ? '.28' : '.16',
          strokeWidth: isLit ? '4px' : isSelected ? '3px' : '',
        });
      },
    );
    paintDrawing(now);

    const centres = new Map(
      seen.map((shape) => [shape, shape.id === held?.shape.id ? undefined : centreOf(now, shape)]),
    );
    labels(
      seen.filter((shape) => shape.label && centres.get(shape)),
      ({ id }) => id,
      (element, shape) => {
        if (element.textContent !== shape.label) element.textContent = shape.label!;
        element.style.transform = placedAt(centres.get(shape)!.pixel, isEdited(shape) ? '14px' : undefined);
      },
    );
    knobs = (held || drawing ? [] : seen).flatMap((shape) => [
      ...[centres.get(shape) ?? []].flat(),
      ...(isEdited(shape) ? knobsOf(now, shape, trace(shape.sketch)[0], scene.byTouch ? 36 : 20, kept?.grip) : []),
    ]);
    const hadFocus = focused();
    let target: HTMLElement | undefined;
    handles(held ? [held] : knobs, keyOf, (element, knob) => {
      dressHandle(element, knob);
      if (focus && keyOf(knob) === keyOf(focus)) target = element;
    });
    if (target) target.focus({ preventScroll: true });
    else if (focus || (hadFocus && !focused())) focusMap();
  }

  /** Keys reach the editor only while the focus is in the map. */
  function focusMap(): void {
    const { container } = port;
    const surface = container.tabIndex < 0 && container.querySelector<HTMLElement>('[tabindex="0"]:not([role=button])');
    root.tabIndex = -1;
    (container.tabIndex < 0 ? surface || root : container).focus({ preventScroll: true });
  }

  /** Many changes in one task are painted once, and still in that frame. */
  function invalidate(): void {
    if (!isDue) queueMicrotask(() => isDue && paint());
    isDue = true;
  }

  return {
    paint,
    invalidate,
    focused,
    focusMap,
    /** The selected shape's handle, edge or body at a pixel. */
    knobAt(pixel: Pixel): Knob | undefined {
      if (isDue) paint();
      const shape = model.shapes.find(isEdited);
      if (!shape || !screen) return;
      let [reach, found]: [number, Knob?] = [scene.byTouch ? 22 : 10];
      for (const knob of knobs) {
        if (knob.shape === shape && gap(knob.pixel, pixel) <= reach) [reach, found] = [gap(knob.pixel, pixel), knob];
      }
      found ??= edgeAt(shape, trace(shape.sketch)[0], pixel, scene.byTouch ? 10 : 5);
      if (found || model.shapeAt(port.unproject(pixel)) !== shape) return found;
      // Deep inside a shape, with its outline out of sight, a drag is meant for the map.
      const [x, y] = screen.size.map((side) => side / 2);
      return (
        edgeAt(shape, trace(shape.sketch)[0], [x, y], Math.hypot(x, y)) && { shape, grip: { type: 'body' }, pixel }
      );
    },
    remove() {
      isRemoved = true;
      ground.remove();
      remove();
    },
  };
}

export type View = ReturnType<typeof editorView>;
