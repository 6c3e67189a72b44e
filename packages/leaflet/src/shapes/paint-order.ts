import type { Path } from 'leaflet';
import { canvasOf, isPaintedAfter, mapOf } from '../internals';

/** The elements from the root down to the one that the layer is painted in; none off a map. */
function elementsOf(layer: Path): Element[] {
  const elements: Element[] = [];
  let element: Element | null | undefined = mapOf(layer) && (canvasOf(layer) ?? layer.getElement());
  for (; element; element = element.parentElement) elements.unshift(element);
  return elements;
}

/** Positive when `a` is painted over `b`. Panes and renderers stack by z-index, then in document order. */
function compare(a: Path, b: Path): number {
  const [aboveA, aboveB] = [elementsOf(a), elementsOf(b)];
  if (!aboveA.length || !aboveB.length) return aboveA.length - aboveB.length;
  const fork = aboveA.findIndex((element, i) => element !== aboveB[i]);
  if (fork < 0) return isPaintedAfter(a, b) ? 1 : -1;
  const [first, second] = [aboveA[fork], aboveB[fork]];
  const zIndexOf = (element: Element): number => Number(getComputedStyle(element).zIndex) || 0;
  const isLater = second.compareDocumentPosition(first) & Node.DOCUMENT_POSITION_FOLLOWING;
  return zIndexOf(first) - zIndexOf(second) || (isLater ? 1 : -1);
}

/** Sorts in place. Layers on no map come last, and of those the later one counts as higher. */
export function topmostFirst<T extends Path>(layers: T[]): T[] {
  return layers.sort(compare).reverse();
}
