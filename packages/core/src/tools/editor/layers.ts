// The elements of the editor's view. Each layer paints what it is given, and decides nothing.
import type { Position } from '../../base/types';
import { addHtml, addSvg, children, circlePath, PINNED, translation, updateElement } from '../../dom/elements';
import type { Screen } from '../../dom/screen';
import type { Pixel } from '../../ports/map-port';
import type { EditorContext } from './context';
import { keyOf, type EditHandle } from './handles';
import type { ModelShape } from './model';

export const ACCENT = 'var(--ringfence-editor-color, #2563eb)';

const LINE = { stroke: ACCENT, strokeWidth: '2px', strokeLinejoin: 'round' };

export const LABEL = {
  ...PINNED,
  padding: '1px 6px',
  borderRadius: '4px',
  background: '#fffd',
  color: '#111827',
  font: '600 12px/1.5 system-ui, sans-serif',
  whiteSpace: 'pre',
};

const painted = /* @__PURE__ */ new WeakMap<Element, unknown[]>();

/** Whether an element was last painted from the same values. Among thousands of shapes, a drag changes a few. */
function isUpToDate(element: Element, ...values: unknown[]): boolean {
  if (painted.get(element)?.every((value, i) => value === values[i])) return true;
  painted.set(element, values);
  return false;
}

export const placedAt = (pixel: Pixel, lift = '-50%'): string => `${translation(pixel)} translate(-50%,${lift})`;

/** Whether a shape shows its handles. */
export const isEdited = ({ model, scene }: EditorContext, shape: ModelShape): boolean =>
  shape.id === model.selected && !scene.readOnly && !scene.drawing;

export function shapeLayer({ model, scene }: EditorContext, svg: SVGElement, pathOf: (shape: ModelShape) => string) {
  return children(
    svg,
    ({ id }: ModelShape) => id,
    () => addSvg(svg, 'path', 'shape', LINE),
    (element, shape) => {
      const { id, color = ACCENT, snapshot } = shape;
      const isMarked = id === model.highlighted || scene.drawing?.picked?.includes(id);
      const [fillOpacity, width] = isMarked ? [0.45, 4] : id === model.selected ? [0.28, 3] : [0.16, 2];
      if (isUpToDate(element, shape, width, pathOf(shape))) return;
      // A colour that CSS refuses leaves the default.
      updateElement(element, { fill: ACCENT, stroke: ACCENT }, { d: pathOf(shape) });
      const { fillRule = 'evenodd' } = snapshot.options;
      updateElement(element, { fill: color, stroke: color, fillRule, fillOpacity, strokeWidth: `${width}px` });
    },
  );
}

/** Returns what paints the unfinished shape. `spanPath` is the path data of a rectangle or a circle. */
export function drawingLayer({ port, model, scene }: EditorContext, svg: SVGElement) {
  const draft = addSvg(svg, 'path', 'draft', { ...LINE, fill: ACCENT });
  const lead = addSvg(svg, 'path', 'preview', { ...LINE, fill: 'none', strokeDasharray: '6 5' });
  const corners = addSvg(svg, 'path', 'points', { ...LINE, fill: '#fff' });
  const closer = addSvg(svg, 'path', 'closer', { ...LINE, fill: ACCENT, stroke: '#fff' });
  return ({ linesOf, copies, path }: Screen, spanPath?: string): void => {
    const { tool, points = [], preview, snapshot, willClose, holeIn, form } = scene.drawing ?? {};
    const options = model.byId(holeIn)?.snapshot.options ?? port.painting();
    const open = (line: Position[]): string => path(linesOf(line, options, false), false);
    const marks = (places: Position[], radius: number): string =>
      places.flatMap((place) => copies(place, options).map((pixel) => circlePath(pixel, radius))).join('');
    const tip = preview ? [preview] : [];
    draft.style.fillOpacity = form ? '0' : '0.12';
    draft.setAttribute('d', spanPath ?? open(form === 'picks' ? [] : points));
    lead.setAttribute('d', snapshot ? '' : open([...points.slice(-1), ...tip]));
    corners.setAttribute('d', tool === 'freehand' ? '' : marks([...points, ...tip], scene.byTouch ? 7 : 4));
    closer.setAttribute('d', willClose ? marks(tip, 9) : '');
  };
}

/** Shows the centre handles of shapes that have a label. */
export function labelLayer(context: EditorContext, parent: Element) {
  const layer = addHtml(parent, 'div', 'labels');
  return children(
    layer,
    ({ shape }: EditHandle) => shape.id,
    () => addHtml(layer, 'div', 'label', LABEL),
    (element, { shape, pixel }) => {
      if (isUpToDate(element, shape, pixel, isEdited(context, shape))) return;
      if (element.textContent !== shape.label) element.textContent = shape.label!;
      element.style.transform = placedAt(pixel, isEdited(context, shape) ? '14px' : undefined);
    },
  );
}

export function handleLayer(context: EditorContext, parent: Element) {
  const { model, scene } = context;
  const layer = addHtml(parent, 'div', 'handles');
  const round = { ...PINNED, boxSizing: 'border-box', borderRadius: '50%' };
  return children<EditHandle, HTMLElement>(
    layer,
    keyOf,
    ({ target }) => addHtml(layer, 'div', 'handle', round, { role: 'button', tabindex: 0, 'data-type': target.type }),
    (element, { shape, target, pixel }) => {
      const { id, color = ACCENT, label = id } = shape;
      const { settings } = context;
      // Another shape's handle shows only as a focus ring, and is how a keyboard selects that shape.
      const isSeen = isEdited(context, shape);
      if (isUpToDate(element, shape, pixel, isSeen, id === model.selected, scene.byTouch, settings)) return;
      const [isBody, isInsert] = [target.type === 'body', target.type === 'insert'];
      const size = `${(scene.byTouch ? 24 : 14) * (isInsert ? 0.75 : 1)}px`;
      const values = { n: 'vertex' in target ? target.vertex + 1 : '', label };
      const wording = settings.names[target.type === 'body' ? 'shape' : target.type];
      const styles = {
        width: size,
        height: size,
        transform: placedAt(pixel),
        border: isSeen ? '2px solid' : '',
        borderColor: isBody ? '#fff' : color,
        backgroundColor: isSeen ? (isBody ? color : '#fff') : '',
        opacity: isInsert ? 0.7 : 1,
      };
      updateElement(element, styles, {
        'aria-label': wording.replace(/{(n|label)}/g, (_, key: 'n') => `${values[key]}`),
        'aria-pressed': isBody ? id === model.selected : null,
      });
    },
  );
}
