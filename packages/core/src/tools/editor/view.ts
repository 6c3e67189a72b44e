import { gap } from '../../base/arithmetic';
import { memo } from '../../base/memo';
import { addSvg, focusNear, PINNED, updateElement } from '../../dom/elements';
import { overlay, type MapOverlay } from '../../dom/overlay';
import { screenOf, type Screen } from '../../dom/screen';
import type { Pixel } from '../../ports/map-port';
import type { EditorContext } from './context';
import {
  centreOf,
  edgeAt,
  handlesOf,
  screenRingsOf,
  type EditHandle,
  type EditHandleRef,
  type ScreenRing,
} from './handles';
import { keyHelpLayer } from './key-help';
import { drawingLayer, handleLayer, isEdited, labelLayer, shapeLayer } from './layers';
import { measureLayer } from './measures';
import type { DragTarget, EditableSnapshot, ModelShape } from './model';

/** A screen that remembers where each shape lies on it. */
interface ShapeScreen extends Screen {
  layOut(snapshot: EditableSnapshot): { rings: ScreenRing[]; path: string };
  centreOf(shape: ModelShape): EditHandle | undefined;
}

function withShapes(screen: Screen): ShapeScreen {
  const layOut = memo((snapshot: EditableSnapshot) => {
    const rings = screenRingsOf(screen, snapshot);
    const lines = rings.map(({ vertices }) => vertices);
    return { rings, path: screen.path(lines, true) };
  });
  return { ...screen, layOut, centreOf: memo((shape: ModelShape) => centreOf(screen, shape)) };
}

/** Paints the shapes, the drawing and the handles, and knows what is under a pixel. */
export class EditorView {
  readonly #context: EditorContext;
  readonly #ground: MapOverlay;
  /** What is being worked on stays in sight above the markers. */
  readonly #raised: MapOverlay;
  readonly #paintDrawing: ReturnType<typeof drawingLayer>;
  readonly #paintMeasures: ReturnType<typeof measureLayer>;
  readonly #shapeLayer: ReturnType<typeof shapeLayer>;
  /** The shapes of a drag, in a layer that the browser paints without the thousands that stand still. */
  readonly #heldLayer: ReturnType<typeof shapeLayer>;
  readonly #heldSvg: SVGElement;
  readonly #paintKeyHelp: ReturnType<typeof keyHelpLayer>;
  /** What the shapes that stand still were last painted from, if that was in a drag. */
  #stillKey: unknown[] = [];
  readonly #labelLayer: ReturnType<typeof labelLayer>;
  readonly #handleLayer: ReturnType<typeof handleLayer>;
  /** Absent from a move of the map until the next paint. */
  #screen?: ShapeScreen;
  #handles: EditHandle[] = [];
  #isDue = false;
  #isRemoved = false;

  constructor(context: EditorContext, onViewChange: () => void) {
    const { port } = context;
    const redraw = (): void => {
      // A map may tell of one move several times.
      if (this.#screen && this.#screen.key === screenOf(port).key) return;
      this.#screen = undefined;
      this.invalidate();
      onViewChange();
    };
    this.#context = context;
    this.#ground = overlay(port, redraw, 'ground');
    this.#raised = overlay(port, redraw, 'raised');
    this.#paintDrawing = drawingLayer(context, this.#raised.svg);
    this.#shapeLayer = shapeLayer(context, this.#ground.svg, (shape) => this.#pathOf(shape));
    const cover = { ...PINNED, width: '100%', height: '100%', zIndex: 'auto' };
    this.#heldSvg = addSvg(this.#ground.root, 'svg', 'held', cover, { 'aria-hidden': true });
    this.#heldLayer = shapeLayer(context, this.#heldSvg, (shape) => this.#pathOf(shape));
    this.#paintKeyHelp = keyHelpLayer(context, this.#raised);
    this.#labelLayer = labelLayer(context, this.#ground.root);
    this.#paintMeasures = measureLayer(context, this.#raised.root);
    this.#handleLayer = handleLayer(context, this.#raised.root);
  }

  /** Many changes in one task are painted once, and still in that frame. */
  invalidate(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    queueMicrotask(() => this.#paintIfDue());
  }

  /** `focus` is a handle that must be there, and is given the focus. */
  paint(focus?: EditHandleRef): void {
    const { port, model, scene } = this.#context;
    this.#isDue = false;
    if (this.#isRemoved || !port.hasView()) return;
    this.#screen ??= withShapes(screenOf(port));
    const screen = this.#screen;
    const { held, drawing } = scene;
    const hadFocus = this.focused();
    const stillKey = [held?.snapshots, screen, model.shapes, model.highlighted];
    if (!held || stillKey.some((value, i) => value !== this.#stillKey[i])) {
      this.#paintStill(screen, (focus ?? hadFocus)?.target);
    }
    this.#stillKey = stillKey;
    this.#heldSvg.style.willChange = held ? 'transform' : '';
    this.#heldLayer.show([...(held?.snapshots.keys() ?? [])].flatMap((id) => model.byId(id) ?? []));
    this.#paintDrawing(screen, drawing?.snapshot && screen.layOut(drawing.snapshot).path);
    const selected = drawing ? undefined : model.byId(model.selected);
    this.#paintMeasures(screen, selected && screen.centreOf(selected)?.pixel);
    this.#handleLayer.show(held ? [held] : this.#handles);

    const element = focus && this.#handleLayer.elementOf(focus as EditHandle);
    if (element) element.focus({ preventScroll: true });
    else if (focus || (hadFocus && !this.focused())) this.focusMap();
    this.paintKeyHelp();
  }

  paintKeyHelp(): void {
    this.#paintKeyHelp(!!this.focused());
  }

  focused(): EditHandle | undefined {
    return this.#handleLayer.itemOf(focusNear(this.#raised.root));
  }

  /** Keys reach the editor only while the focus is in the map. */
  focusMap(): void {
    const { container } = this.#context.port;
    const surface =
      container.tabIndex < 0 ? container.querySelector<HTMLElement>('[tabindex="0"]:not([role=button],a)') : container;
    (surface ?? updateElement(this.#raised.root, {}, { tabindex: -1 })).focus({ preventScroll: true });
  }

  /** The selected shape's handle, edge or body at a pixel. */
  handleAt(pixel: Pixel): EditHandle | undefined {
    this.#paintIfDue();
    const { port, model, scene } = this.#context;
    const shape = model.shapes.find((each) => isEdited(this.#context, each));
    if (!shape || !this.#screen) return;
    const { rings } = this.#screen.layOut(shape.snapshot);
    const found =
      this.#nearestHandle(shape, pixel, scene.byTouch ? 22 : 10) ?? edgeAt(shape, rings, pixel, scene.byTouch ? 10 : 5);
    if (found || model.shapeAt(port.unproject(pixel)) !== shape) return found;
    // Deep inside a shape, with its boundary out of sight, a drag is meant for the map.
    const [x, y] = this.#screen.size.map((side) => side / 2);
    return edgeAt(shape, rings, [x, y], Math.hypot(x, y)) && { shape, target: { type: 'body' }, pixel };
  }

  remove(): void {
    this.#isRemoved = true;
    // The focus would otherwise fall to the top of the page.
    const hasFocus = (): boolean => this.#raised.root.contains(focusNear(this.#raised.root));
    if (hasFocus()) this.focusMap();
    // A picture has no tab stop of its own, so that left the focus with the editor.
    if (hasFocus()) this.#context.port.container.focus({ preventScroll: true });
    this.#ground.remove();
    this.#raised.remove();
  }

  /** Paints the labels and the shapes that are not being dragged, and places the handles. */
  #paintStill(screen: ShapeScreen, focus?: DragTarget): void {
    const { held, drawing } = this.#context.scene;
    const seen = this.#context.model.shapes.filter((shape) => this.#pathOf(shape));
    const centres = seen.map((shape) => (shape.id === held?.shape.id ? undefined : screen.centreOf(shape)));
    this.#handles = held || drawing ? [] : seen.flatMap((shape, i) => this.#handlesOf(shape, centres[i], focus));
    this.#shapeLayer.show(seen.filter(({ id }) => !held?.snapshots.has(id)));
    this.#labelLayer.show(centres.filter((centre) => centre?.shape.label) as EditHandle[]);
  }

  #paintIfDue(): void {
    if (this.#isDue) this.paint();
  }

  /** Empty for a shape that is out of view. */
  #pathOf(shape: ModelShape): string {
    const { held } = this.#context.scene;
    const snapshot = held?.snapshots.get(shape.id) ?? shape.snapshot;
    return this.#screen!.layOut(snapshot).path;
  }

  #handlesOf(shape: ModelShape, centre?: EditHandle, focus?: DragTarget): EditHandle[] {
    const handles = centre ? [centre] : [];
    if (!isEdited(this.#context, shape)) return handles;
    const screen = this.#screen!;
    const spacing = this.#context.scene.byTouch ? 36 : 20;
    return handles.concat(handlesOf(screen, shape, screen.layOut(shape.snapshot).rings, spacing, focus));
  }

  #nearestHandle(shape: ModelShape, pixel: Pixel, reach: number): EditHandle | undefined {
    let nearest: EditHandle | undefined;
    for (const handle of this.#handles) {
      const distance = gap(handle.pixel, pixel);
      if (handle.shape === shape && distance <= reach) {
        nearest = handle;
        reach = distance;
      }
    }
    return nearest;
  }
}
