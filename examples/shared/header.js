/** Folds the links into a menu whenever they do not fit on one line. */
export function foldingMenu(header, nav, button) {
  const setOpen = (isOpen) => (button.ariaExpanded = String(isOpen));
  function fold() {
    header.classList.remove('folded');
    header.classList.toggle('folded', nav.scrollWidth > nav.clientWidth);
  }

  setOpen(false);
  button.onclick = () => setOpen(button.ariaExpanded === 'false');
  for (const type of ['pointerdown', 'focusin']) {
    addEventListener(type, ({ target }) => header.contains(target) || setOpen(false), true);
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
