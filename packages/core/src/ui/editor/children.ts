/** Keeps one child for each key, in order. The one with the focus is never moved, which would lose it. */
export function children<E extends Element>(parent: Element, make: () => E) {
  let known = new Map<unknown, E>();
  return <T>(items: T[], key: (item: T) => unknown, dress: (element: E, item: T) => void): void => {
    const next = new Map<unknown, E>();
    const keys = items.map(key);
    const wanted = new Set(keys);
    for (const [each, element] of known) if (!wanted.has(each)) element.remove();
    let last: E | undefined;
    items.forEach((item, i) => {
      if (next.has(keys[i])) return;
      const element = known.get(keys[i]) ?? make();
      const place = last ? last.nextSibling : parent.firstChild;
      if (element !== place && element !== (parent.getRootNode() as Document).activeElement)
        parent.insertBefore(element, place);
      next.set(keys[i], (last = element));
      dress(element, item);
    });
    known = next;
  };
}
