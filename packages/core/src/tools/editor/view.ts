import { gap } from '../../base/arithmetic';
import type { Position } from '../../base/types';
import {
  addHtml,
  addSvg,
  children,
  circlePath,
  updateElement,
  focusNear,
  PINNED,
  translation,
} from '../../dom/elements';
import type { Pixel } from '../../ports/map-port';
import { memo } from '../../base/memo';
import { overlay } from '../../dom/overlay';
import { screenOf, type Screen } from '../../dom/screen';
import type { EditorContext } from './context';
import {
  centreOf,
  edgeAt,
  keyOf,
  handlesOf,
  screenRingsOf,
  type EditHandle,
  type EditHandleRef,
  type ScreenRing,
} from './handles';
import type { ModelShape, EditableSnapshot } from './model';
import type { ActiveDrawing } from './tools';

/** What there is to paint besides the model's shapes. */
export interface EditorScene {
  drawing?: ActiveDrawing;
  /** The handle being dragged, where it is now, and what its shape would become. */
  held?: EditHandle & { snapshot: EditableSnapshot };
  readOnly: boolean;
  byTouch: boolean;
}

export const ACCENT = 'var(--ringfence-editor-color, #2563eb)';

const placedAt = (pixel: Pixel, lift = '-50%'): string => `${translation(pixel)} translate(-50%,${lift})`;

type Tracer = (snapshot: EditableSnapshot) => { trails: ScreenRing[]; path: string };

/** Remembers its answers for as long as the view lasts. */
const tracerFor = (screen: Screen): Tracer =>
  memo((snapshot) => {
    const trails = screenRingsOf(screen, snapshot);
    const lines = trails.map(({ dots }) => dots);
    return { trails, path: screen.path(lines, true) };
  });

/** Paints the shapes, the drawing and the handles, and knows what is under a pixel. */
export function editorView({ port, model, settings }: EditorContext, scene: EditorScene, onViewChange: () => void) {
  let screen: Screen | undefined;
  let trace: Tracer;
  let knobs: EditHandle[] = [];
  let [isDue, isRemoved] = [false, false];

  const isEdited = (shape: ModelShape): boolean => shape.id === model.selected && !scene.readOnly && !scene.drawing;
  const isHeld = (shape: ModelShape): boolean => shape.id === scene.held?.shape.id;
  const pathOf = (shape: ModelShape): string => trace((isHeld(shape) ? scene.held! : shape).snapshot).path;

  function redraw(): void {
    // A map may tell of one move several times.
    if (screen && screen.key === screenOf(port).key) return;
    screen = undefined;
    invalidate();
    onViewChange();
  }
  // What is being worked on stays in sight above the markers.
  const [ground, raised] = [overlay(port, redraw, 'ground'), overlay(port, redraw, 'raised')];
  const line = { stroke: ACCENT, strokeWidth: '2px', strokeLinejoin: 'round' };
  const draft = addSvg(raised.svg, 'path', 'draft', { ...line, fill: ACCENT, fillOpacity: 0.12 });
  const lead = addSvg(raised.svg, 'path', 'preview', { ...line, fill: 'none', strokeDasharray: '6 5' });
  const corners = addSvg(raised.svg, 'path', 'points', { ...line, fill: '#fff' });
  const closer = addSvg(raised.svg, 'path', 'closer', { ...line, fill: ACCENT, stroke: '#fff' });

  const paths = children(
    ground.svg,
    ({ id }: ModelShape) => id,
    () => addSvg(ground.svg, 'path', 'shape', line),
    (element, shape) => {
      const { id, color = ACCENT, snapshot } = shape;
      const [fillOpacity, width] = id === model.highlighted ? [0.45, 4] : id === model.selected ? [0.28, 3] : [0.16, 2];
      // A colour that CSS refuses leaves the default.
      updateElement(element, { fill: ACCENT, stroke: ACCENT }, { d: pathOf(shape) });
      const { fillRule = 'evenodd' } = snapshot.options;
      updateElement(element, { fill: color, stroke: color, fillRule, fillOpacity, strokeWidth: `${width}px` });
    },
  );

  const labelLayer = addHtml(ground.root, 'div', 'labels');
  const labels = children(
    labelLayer,
    ({ shape }: EditHandle) => shape.id,
    () =>
      addHtml(labelLayer, 'div', 'label', {
        ...PINNED,
        padding: '1px 6px',
        borderRadius: '4px',
        background: '#fffd',
        color: '#111827',
        font: '600 12px/1.5 system-ui, sans-serif',
        whiteSpace: 'pre',
      }),
    (element, { shape, pixel }) => {
      if (element.textContent !== shape.label) element.textContent = shape.label!;
      element.style.transform = placedAt(pixel, isEdited(shape) ? '14px' : undefined);
    },
  );

  const handleLayer = addHtml(raised.root, 'div', 'handles');
  const round = { ...PINNED, boxSizing: 'border-box', borderRadius: '50%' };
  const handles = children<EditHandle, HTMLElement>(
    handleLayer,
    keyOf,
    ({ target }) =>
      addHtml(handleLayer, 'div', 'handle', round, { role: 'button', tabindex: 0, 'data-type': target.type }),
    (element, { shape, target, pixel }) => {
      const { id, color = ACCENT, label = id } = shape;
      const [isBody, isInsert] = [target.type === 'body', target.type === 'insert'];
      const size = `${(scene.byTouch ? 24 : 14) * (isInsert ? 0.75 : 1)}px`;
      const values = { n: 'vertex' in target ? target.vertex + 1 : '', label };
      const wording = settings.names[target.type === 'body' ? 'shape' : target.type];
      // Another shape's handle shows only as a focus ring, and is how a keyboard selects that shape.
      const styles = {
        width: size,
        height: size,
        transform: placedAt(pixel),
        border: isEdited(shape) ? '2px solid' : '',
        borderColor: isBody ? '#fff' : color,
        backgroundColor: isEdited(shape) ? (isBody ? color : '#fff') : '',
        opacity: isInsert ? 0.7 : 1,
      };
      updateElement(element, styles, {
        'aria-label': wording.replace(/{(n|label)}/g, (_, key: 'n') => `${values[key]}`),
        'aria-pressed': isBody ? id === model.selected : null,
      });
    },
  );

  const focused = (): EditHandle | undefined => handles.itemOf(focusNear(handleLayer));

  function paintDrawing({ linesOf, copies, path }: Screen): void {
    const { tool, points = [], preview, snapshot, willClose, holeIn } = scene.drawing ?? {};
    const options = model.byId(holeIn)?.snapshot.options ?? port.painting();
    const open = (line: Position[]): string => path(linesOf(line, options, false), false);
    const marks = (places: Position[], radius: number): string =>
      places.flatMap((place) => copies(place, options).map((pixel) => circlePath(pixel, radius))).join('');
    const tip = preview ? [preview] : [];
    draft.setAttribute('d', snapshot ? trace(snapshot).path : open(points));
    lead.setAttribute('d', snapshot ? '' : open([...points.slice(-1), ...tip]));
    corners.setAttribute('d', tool === 'freehand' ? '' : marks([...points, ...tip], scene.byTouch ? 7 : 4));
    closer.setAttribute('d', willClose ? marks(tip, 9) : '');
  }

  /** `focus` is a handle that must be there, and is given the focus. */
  function paint(focus?: EditHandleRef): void {
    isDue = false;
    if (isRemoved || !port.hasView()) return;
    if (!screen) trace = tracerFor((screen = screenOf(port)));
    const now = screen;
    const [{ held, drawing, byTouch }, hadFocus] = [scene, focused()];
    const seen = model.shapes.filter(pathOf);
    const centres = seen.map((shape) => (isHeld(shape) ? undefined : centreOf(now, shape)));
    const spacing = byTouch ? 36 : 20;
    knobs = (held || drawing ? [] : seen).flatMap((shape, i) => [
      ...(centres[i] ? [centres[i]] : []),
      ...(isEdited(shape)
        ? handlesOf(now, shape, trace(shape.snapshot).trails, spacing, (focus ?? hadFocus)?.target)
        : []),
    ]);
    paths.show(seen);
    paintDrawing(now);
    labels.show(centres.filter((centre) => centre?.shape.label) as EditHandle[]);
    handles.show(held ? [held] : knobs);
    const element = focus && handles.elementOf(focus as EditHandle);
    if (element) element.focus({ preventScroll: true });
    else if (focus || (hadFocus && !focused())) focusMap();
  }

  /** Keys reach the editor only while the focus is in the map. */
  function focusMap(): void {
    const { container } = port;
    const surface =
      container.tabIndex < 0 ? container.querySelector<HTMLElement>('[tabindex="0"]:not([role=button])') : container;
    (surface ?? updateElement(raised.root, {}, { tabindex: -1 })).focus({ preventScroll: true });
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
    handleAt(pixel: Pixel): EditHandle | undefined {
      if (isDue) paint();
      const shape = model.shapes.find(isEdited);
      if (!shape || !screen) return;
      const { trails } = trace(shape.snapshot);
      let [reach, found]: [number, EditHandle?] = [scene.byTouch ? 22 : 10];
      for (const knob of knobs) {
        if (knob.shape === shape && gap(knob.pixel, pixel) <= reach) [reach, found] = [gap(knob.pixel, pixel), knob];
      }
      found ??= edgeAt(shape, trails, pixel, scene.byTouch ? 10 : 5);
      if (found || model.shapeAt(port.unproject(pixel)) !== shape) return found;
      // Deep inside a shape, with its outline out of sight, a drag is meant for the map.
      const [x, y] = screen.size.map((side) => side / 2);
      return edgeAt(shape, trails, [x, y], Math.hypot(x, y)) && { shape, target: { type: 'body' }, pixel };
    },
    remove() {
      isRemoved = true;
      ground.remove();
      raised.remove();
    },
  };
}

export type EditorView = ReturnType<typeof editorView>;
