import { Circle, LatLng, type LatLngExpression, type LatLngLiteral, type Layer, type Map as LeafletMap } from 'leaflet';
import { finishWith, wrap, type DrawingChecks, type Unsubscribe } from '../../../../core/src/adapter';
import { mapOf } from '../../internals';
import type { AreaLayer } from '../../shapes/kinds';
import { positionOf, snapshotOf } from '../../shapes/snapshot';
import type { Unhook } from './tool';

/** Takes the call that would tell the application of an edit. If it `waits`, it is made only once the edit stands. */
type Hold = (announce: () => unknown, waits: boolean) => void;

/** What a drawing tool must do for its edits of one layer to be judged. */
export interface ToolEditor {
  layer: AreaLayer;
  /** Whether this event of a handle may insert or delete a vertex, which is an edit made in one step. */
  isStep(type: string): boolean;
  /** Whether it deletes the vertex whose handle it happens to. */
  deletes(type: string): boolean;
  /** Whether the tool, and its options, let a triangle go with one of its corners. */
  dropsTriangle?(isHole: boolean, isLast: boolean): boolean;
  /** Is told when that has left nothing of the layer. */
  emptied?(map: LeafletMap): void;
  /** Hooks the tool for one edit, and gives what unhooks it. */
  hook(hold: Hold, isStep: boolean): Unsubscribe[];
  /** Gives the function that puts the tool's own state back as it is now, once the layer has gone back. */
  restorePoint(): () => void;
  /** Lets the tool hear that a handle was dragged, or released. */
  drag(proceed: () => unknown): void;
  release(proceed: () => unknown, stands: boolean): void;
  /** Makes the handles anew, for the new lists of new `LatLng`s that a layer goes back to. */
  resetHandles(): void;
}

/** One edit of a polygon, rectangle or circle. Once it has ended, its methods do nothing. */
export interface LayerEdit {
  /** Whether the tool has called it an edit yet. */
  isMade: boolean;
  /** Undone, last first, when the edit ends. */
  hooks: Unsubscribe[];
  /** The tool has changed the layer in mid-drag. */
  preview(pointer?: LatLng): void;
  /** Decides, and then lets the tool `proceed` with the layer as it is left. Gives whether the edit stands. */
  end(proceed?: (stands: boolean) => unknown): boolean;
  /** Ends the edit without a verdict, unless its handle or layer has gone. */
  drop(gone?: boolean, isSilent?: boolean): void;
}

/** By value, since the tools change lists and `LatLng`s in place. */
function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy);
  return value instanceof LatLng ? value.clone() : value;
}

/** Gives the function that puts the layer back as it is now. */
function restorePoint(layer: AreaLayer): () => unknown {
  if (layer instanceof Circle) {
    const [center, radius] = [layer.getLatLng().clone(), layer.getRadius()];
    return () => layer.setLatLng(center).setRadius(radius);
  }
  const latlngs = copy(layer.getLatLngs()) as LatLngExpression[];
  return () => layer.setLatLngs(latlngs);
}

/** Call this before the tool changes the layer. */
export function beginEdit(editor: ToolEditor, checks: DrawingChecks, isStep = false): LayerEdit {
  const { layer } = editor;
  const restores = [restorePoint(layer), editor.restorePoint()];
  const session = checks.edit(snapshotOf(layer), layer);
  const held: (() => unknown)[] = [];
  let isOpen = true;
  let stands = false;

  function close(decide: () => boolean, proceed?: (stands: boolean) => unknown): boolean {
    if (!isOpen) return stands;
    isOpen = false;
    finishWith(
      () => {
        stands = decide();
        for (const step of stands ? held : restores) step();
        proceed?.(stands);
      },
      ...edit.hooks.reverse(),
    );
    return stands;
  }

  const edit: LayerEdit = {
    isMade: false,
    hooks: editor.hook((announce, waits) => {
      edit.isMade = true;
      if (waits && !stands) held.push(announce);
      else announce();
    }, isStep),
    preview: (pointer) => isOpen && session.preview(snapshotOf(layer), pointer && positionOf(pointer)),
    end: (proceed) => close(() => session.mayKeep(snapshotOf(layer)), proceed),
    drop(gone, isSilent) {
      if (isSilent) held.length = 0;
      if (gone) edit.end();
      else close(() => (session.cancel(), true));
    },
  };
  return edit;
}

/** Moves a point that a tool has put on a border, in place, to where the rules allow it. */
export function keepOffBorders<T extends LatLngLiteral>(point: T, checks: DrawingChecks, edited?: Layer): T {
  [point.lng, point.lat] = checks.offBorders(positionOf(point), edited);
  return point;
}

/** A click that may insert or delete a vertex. */
function step(editor: ToolEditor, checks: DrawingChecks, point: LatLng, type: string, proceed: () => unknown): void {
  const { layer } = editor;
  const [map, before, here] = [mapOf(layer)!, snapshotOf(layer), String(positionOf(point))];
  const parts = 'parts' in before ? before.parts : [];
  const isHere = (vertex: unknown): boolean => String(vertex) === here;
  const rings = parts.find((part) => part.flat().some(isHere));
  const ring = rings?.find((vertices) => vertices.some(isHere));
  if (parts.length && !ring) keepOffBorders(point, checks, layer);
  if (ring && ring.length < 4 && editor.deletes(type) && checks.mode === 'block') {
    const isHole = ring !== rings![0];
    // The tools would say nothing, or make a hole the zone in the place of its shell.
    if ((!isHole && rings!.length > 1) || !editor.dropsTriangle?.(isHole, parts.length < 2)) {
      const rest = parts.map((part) =>
        part.map((other) => (other === ring ? ring.filter((at) => !isHere(at)) : other)),
      );
      checks.edit(before, layer).mayKeep({ ...before, parts: rest });
      return;
    }
  }
  const edit = beginEdit(editor, checks, true);
  finishWith(proceed, () => {
    if (!edit.isMade) return edit.drop();
    if (mapOf(layer)) return edit.end() || editor.resetHandles();
    // No rule speaks against deleting a shape, but it is no edit to announce.
    edit.drop(false, true);
    editor.emptied?.(map);
  });
}

/** Judges what a handle does to its layer. An editor's listeners are bound for good, so the handle's `fire` is wrapped. */
export function hookHandle(layer: Layer, editor: ToolEditor, checks: DrawingChecks): Unhook {
  const handle = layer as unknown as { fire(type: string): unknown; getLatLng(): LatLng };
  let drag: LayerEdit | undefined;
  const unwrap = wrap(handle, 'fire', (original, type) => {
    const edit = drag;
    if (type === 'movestart') {
      // Ahead of `dragstart`, by when the middle of an edge has already become a vertex.
      drag ??= beginEdit(editor, checks);
      original();
    } else if (edit && type === 'drag') {
      editor.drag(original);
      edit.preview(handle.getLatLng());
    } else if (edit && type === 'dragend') {
      drag = undefined;
      if (!edit.end((stands) => editor.release(original, stands))) editor.resetHandles();
    } else if (!edit && editor.isStep(type)) {
      step(editor, checks, handle.getLatLng(), type, original);
    } else {
      original();
    }
    return handle;
  });
  return (gone) => {
    unwrap();
    drag?.drop(gone);
  };
}
