/** Folds the links into a menu whenever they do not fit on one line. */
export function foldingMenu(header: HTMLElement, nav: HTMLElement, button: HTMLElement): void {
  const setOpen = (isOpen: boolean) => (button.ariaExpanded = String(isOpen));
  function fold() {
    header.classList.remove('folded');
    header.classList.toggle('folded', nav.scrollWidth > nav.clientWidth);
  }

  setOpen(false);
  button.onclick = () => setOpen(button.ariaExpanded === 'false');
  for (const type of ['pointerdown', 'focusin']) {
    addEventListener(type, ({ target }) => header.contains(target as Node) || setOpen(false), true);
  }
  header.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    setOpen(false);
    button.focus();
  });
  fold();
  addEventListener('resize', fold);
  document.fonts.addEventListener('loadingdone', fold);
}
