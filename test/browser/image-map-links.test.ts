import { expect, test } from 'vitest';
import { WIDE } from '../tiers';
import { openPicture } from './image-map-page';

const PAGE = '/test/browser/pages/image-map.html';

/** Four areas in a row, each 100 pixels wide. */
async function openLinks(hasTouch = false) {
  const picture = await openPicture({ hasTouch });
  await picture.run(`host.innerHTML = \`<img usemap="#m" width="400" src="\${png(800, 400, '#888')}"><map name="m">
    <area alt="File" coords="0,0,99,99" href="data:text/plain,hello" download="hello.txt">
    <area alt="Tab" coords="100,0,199,99" href="${PAGE}?tab" target="_blank" rel="noreferrer">
    <area alt="Refused" coords="200,0,299,99" href="#refused" onclick="scene.heard.push('onclick'); return false">
    <area alt="Plain" coords="300,0,399,99"></map><button>After</button>\`;
    scene.heard = [];
    scene.hear = (target, types) => types.split(' ').forEach((type) =>
      target.addEventListener(type, (event) => heard.push(type + ' ' + event.target.alt)));
    host.firstChild.decode().then(() => start({}, host.firstChild))`);
  return { ...picture, heard: () => picture.run('heard.splice(0)') };
}

test.each([false, true])('an <area> keeps its download, rel and onclick (touch: %s)', async (hasTouch) => {
  const { page, run, click, heard } = await openLinks(hasTouch);
  await run(`hear(document, 'click')`);
  await click('250,50 350,50');
  expect(await heard()).toEqual(['onclick', 'click Refused', 'click Plain']);
  expect(page.url()).not.toContain('#');
  const [download] = await Promise.all([page.waitForEvent('download'), click('50,50')]);
  expect(download.suggestedFilename()).toBe('hello.txt');
  const [tab] = await Promise.all([page.context().waitForEvent('page'), click('150,50')]);
  await tab.waitForURL(/\?tab$/);
  expect(await tab.evaluate('document.referrer')).toBe('');
});

// This needs a full Chromium: under the headless shell of @sparticuz/chromium, any link's background tab is often lost.
test('a middle click opens one tab, unless a listener objects', WIDE, async () => {
  const { page, run, heard, frame } = await openLinks();
  await run(`hear(document, 'auxclick'); host.querySelector('[alt=Refused]').onauxclick = () => false`);
  await page.mouse.click(250, 50, { button: 'middle' });
  const opened = page.context().waitForEvent('page');
  await page.mouse.click(150, 50, { button: 'middle' });
  const tab = await opened;
  await tab.waitForURL(/\?tab$/);
  await frame();
  expect(await tab.evaluate('document.referrer')).toBe('');
  expect(await heard()).toEqual(['auxclick Refused', 'auxclick Tab']);
  expect(page.context().pages()).toHaveLength(2);
});

test('an <area> hears the mouse, and only a link shows the pointer cursor', async () => {
  const { page, run, heard } = await openLinks();
  const cursorAt = async (x: number) => {
    await page.mouse.move(x, 50);
    return run(`getComputedStyle(document.elementFromPoint(${x}, 50)).cursor`);
  };
  await run(`for (const area of host.querySelectorAll('area')) hear(area, 'mouseenter mouseleave mousedown dblclick')`);
  expect([await cursorAt(50), await cursorAt(350)]).toEqual(['pointer', 'default']);
  await page.mouse.dblclick(350, 50);
  await page.mouse.move(350, 150);
  expect((await heard()).join()).toBe(
    'mouseenter File,mouseleave File,mouseenter Plain,mousedown Plain,mousedown Plain,dblclick Plain,mouseleave Plain',
  );
});

test('the keyboard stops once at each <area>, and Enter clicks it', async () => {
  const { page, run, heard } = await openLinks();
  await run(`hear(host.querySelector('[alt=Refused]'), 'focus blur'); hear(document, 'click')`);
  for (const key of 'Tab Tab Tab Enter Tab Enter Tab'.split(' ')) await page.keyboard.press(key);
  expect(await heard()).toEqual(['focus Refused', 'onclick', 'click Refused', 'blur Refused', 'click Plain']);
  expect(await run('[document.activeElement.textContent, location.hash]')).toEqual(['After', '']);
});

test('an editor takes the keys on a paused picture with links, and hands the focus back', async () => {
  const { page, run } = await openLinks();
  await page.getByText('After').focus();
  await run(`picture.pause(); scene.tool = editor(picture.map, { toolbar: false }); tool.draw()`);
  await page.keyboard.press('Escape');
  expect(await run('tool.getState().tool')).toBe(null);
  await run('tool.remove()');
  expect(await run(`document.activeElement.matches('.ringfence-image-map')`)).toBe(true);
});
