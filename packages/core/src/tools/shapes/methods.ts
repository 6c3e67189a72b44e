/** Makes each function a method of each class, with the instance as its first argument. */
export function addMethods(
  classes: { prototype: object }[],
  functions: Record<string, (...args: never[]) => unknown>,
): void {
  for (const [name, run] of Object.entries(functions)) {
    for (const { prototype } of classes) {
      Object.defineProperty(prototype, name, {
        // Leaflet 1.9 copies members with `for in`, as when a class is used as a mixin.
        enumerable: true,
        configurable: true,
        writable: true,
        value(this: never, ...args: never[]) {
          return run(this, ...args);
        },
      });
    }
  }
}
