// The two ways in which files reach a page.
type Listener = (files: File[]) => void;

const SIDE_FILE = /\.(dbf|prj|cpg|shx|sbn|sbx|qix|qmd|shp\.xml)$/i;

export function onPick(input: HTMLInputElement, listener: Listener): void {
  input.addEventListener('change', () => {
    if (input.files?.length) listener([...input.files]);
    input.value = ''; // so that picking the same file again counts as a change
  });
}

export function onDrop(listener: Listener): void {
  const showTarget = (isOn: boolean) => document.body.classList.toggle('dropping', isOn);
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    showTarget(true);
  });
  addEventListener('dragleave', () => showTarget(false));
  addEventListener('drop', (event) => {
    showTarget(false);
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    listener([...event.dataTransfer.files]);
  });
}

/** Each file alone, except that a .shp is followed by the other files of its Shapefile. */
export function groupParts(files: File[]): File[][] {
  const groups = new Map(files.map((file) => [file, [file]]));
  for (const part of files.filter(({ name }) => SIDE_FILE.test(name))) {
    const wanted = part.name.replace(SIDE_FILE, '.shp').toLowerCase();
    const main = files.find(({ name }) => name.toLowerCase() === wanted);
    if (main && groups.delete(part)) groups.get(main)!.push(part);
  }
  return [...groups.values()];
}
