import { expect, test } from 'vitest';
import { describeMatrix } from '../tiers';
import { MAPS, positionAt, zone } from './editor-page';
import { box, openRegions, point, ring, WOODS } from './regions-page';

describeMatrix(MAPS)('regions on %s', (query) => {
  test('answer to a mouse', async () => {
    const { run, act, hover, click, drag, heard, lit, boxOf } = await openRegions(query);
    await act(`make(${WOODS})`);
    await hover('100,100 300,300 310,300');
    await heard('enter a');
    const { region, pixel, position } = JSON.parse(await run('JSON.stringify(moved)'));
    expect(region).toMatchObject({ id: 'a', label: 'Ash', data: { size: 4 } });
    expect(pixel).toEqual([310, 300]);
    expect(position.lng).toBeCloseTo(positionAt([310, 300])[0]);
    expect(await boxOf('.ringfence-area')).toEqual([200, 200, 400, 400]);
    await hover('380,300 300,300 240,360');
    await heard('leave a; enter b; leave b; enter a; leave a');

    await click('380,300 450,300');
    await heard('enter b; click b; select b; click b');
    await click('300,250');
    await hover('900,300');
    await heard('leave b; enter a; click a; select a; leave a');
    expect([await lit('selected'), await lit('hovered')]).toEqual(['a', '']);
    await click('240,360');
    await heard('miss; select');

    await act(`set.setOptions({ selection: 'multiple' })`);
    await click('300,250 650,500 450,300 650,500');
    expect([await run('set.selected'), await lit('selected')]).toEqual([['a', 'b'], 'a,b']);
    await act(`log.length = 0; set.setOptions({ controlled: true }); set.select('b')`);
    await click('650,500');
    await heard('click c; select b,c');
    expect(await lit('selected')).toBe('b');

    await act('set.pause()');
    await click('300,250');
    await heard('leave c');
    await act('set.resume()');
    await heard('enter a');
    await drag('300,250 320,250 340,250');
    expect(await run('log')).not.toContain('click a');
  });

  test('follow the map and its own shapes, groups and markers under a still pointer', async () => {
    const { run, act, hover, heard, boxOf } = await openRegions(query);
    const [here, away] = [ring(box(250, 250, 350, 350)), ring(box(600, 50, 700, 100))];
    await act(`scene.a = polygon(${here}); scene.b = polygon(${here}); make([scene.a, scene.b])`);
    await hover('300,300');
    await heard('enter 1');
    const steps = [
      [`reshape(b, ${away})`, 'leave 1; enter 0'],
      [`raise(a); reshape(b, ${here})`, ''],
      ['show(a, false)', 'leave 0; enter 1'],
      ['set.setHidden(1, true)', 'leave 1'],
      ['show(a, true)', 'enter 0'],
      ['look(map, 40, 0, 4)', 'leave 0'],
      ['look(map, 0, 0, 4)', 'enter 0'],
      [`set.add({ id: 'disc', shape: circle(${point('300,300')}, 2e5) }); set.delete(0)`, 'leave 0; enter disc'],
      [`make(scene.g = group([${JSON.stringify(zone('far', `${box(0, 0, 50, 50)} 0,0`))}]))`, ''],
    ];
    const settles = async (code: string, events: string) => {
      await act(code);
      await expect.poll(() => run(`log.join('; ')`)).toBe(events);
      await act('log.length = 0');
    };
    for (const [code, events] of steps) await settles(code, events);
    await hover('301,300');
    await settles(
      `scene.m = join(g, ${JSON.stringify(zone('near', `${box(250, 250, 350, 350)} 250,250`))})`,
      'enter near',
    );
    await settles('part(g, m)', 'leave near');

    await act(`scene.pins = [marker(${point('300,300')}), marker(${point('500,300')})];
      const outline = [[0, 0], [-20, -40], [20, -40]];
      make([...scene.pins.map((marker) => ({ marker, outline })), { id: 'ground', shape: polygon(${here}) }])`);
    await hover('300,280 315,290 500,270');
    await heard('enter 0; leave 0; enter ground; leave ground; enter 1');
    await settles('look(map, 0, 0, 5)', 'leave 1');
    await settles(`put(pins[0], ${point('450,300')})`, 'enter 0');
    expect(await boxOf('.ringfence-area')).toEqual([480, 260, 520, 300]);
    await settles('show(pins[0], false)', 'leave 0');
  });

  test('answer to touch', async () => {
    const { page, act, click, drag, heard, lit, boxOf } = await openRegions(query, true);
    await act(`make(${WOODS}, { showAll: true, selection: 'multiple', card })`);
    expect(await boxOf('.ringfence-outlines')).toEqual([200, 200, 700, 550]);
    await act(`set.setHidden('c', true)`);
    expect(await boxOf('.ringfence-outlines')).toEqual([200, 200, 500, 400]);
    await click('300,300 450,300');
    await expect.poll(() => lit('selected')).toBe('a,b');
    expect(await page.textContent('#card')).toBe('Birch');
    await click('650,500');
    await expect.poll(() => lit('selected')).toBe('');
    await heard('click a; select a; click b; select a,b; miss; select');
    await act(`set.setOptions({ selection: 'none' })`);
    await click('300,300');
    await expect.poll(() => lit('hovered')).toBe('a');
    await drag('450,300 480,300 510,300');
    await heard('enter a; click a');
  });

  test('answer to keys, each by its name', async () => {
    const { page, run, act, keys, button, heard, lit } = await openRegions(query);
    await act(`make(${WOODS}, { selection: 'multiple', label: 'Woods' })`);
    expect(await page.getByRole('group', { name: 'Woods' }).getByRole('button').count()).toBe(3);
    await button('Ash').focus();
    await keys('Enter', 'Tab', 'Space');
    await heard('enter a; click a; select a; leave a; enter b; click b; select a,b');
    expect([await lit('focused'), await button('Birch').getAttribute('aria-pressed')]).toEqual(['b', 'true']);
    await keys('Escape', 'End', 'b', 'ArrowLeft');
    await heard('select; leave b; enter c; leave c; enter b; leave b; enter a');
    expect(await run('centre(map)')).toBe(0);

    await act(`set.setHidden('b', true); look(map, -60, 0, 4)`);
    await keys('Tab');
    expect(await run('document.activeElement.ariaLabel')).toBe('<b>Cedar</b>');
    expect(await run('centre(map)')).toBeCloseTo(positionAt([650, 500])[0], 0);
    await act('document.activeElement.blur()');
    expect([await lit('focused'), await lit('hovered')]).toEqual(['', '']);
  });

  test('show effects and cards, and leave nothing behind', async () => {
    const { page, run, act, hover, heard, boxOf, css } = await openRegions(query);
    await act(`make(${WOODS}, { card, dim: true, hoverLeaveDelay: 60000 })`);
    expect(await css('.ringfence-dim', 'display')).toBe('none');
    await hover('450,300');
    expect(await css('.ringfence-dim', 'display')).not.toBe('none');
    const [lefts, tops] = [
      { left: 242, '': 375, right: 508 },
      { top: 202, '': 280, bottom: 358 },
    ];
    for (const [row, top] of Object.entries(tops)) {
      for (const [column, left] of Object.entries(lefts)) {
        await act(`set.setOptions({ placement: '${[row, column].filter(Boolean).join('-') || 'center'}' })`);
        expect(await boxOf('#card')).toEqual([left, top, left + 100, top + 40]);
      }
    }
    // The way to the card leads over Ash, and over no region.
    await act(`set.setOptions({ placement: 'top' })`);
    await hover('390,260 390,246 420,245 420,220');
    await heard('enter b');
    await act('set.setOptions({ hoverLeaveDelay: 20 })');
    await hover('700,100');
    await expect.poll(() => run('log')).toEqual(['leave b']);
    await act(`scene.detach = set.attach('c', card({ label: 'Kept' }), 'left')`);
    expect(await boxOf('#card')).toEqual([492, 480, 592, 520]);
    await act('detach()');
    expect(await page.locator('#card').count()).toBe(0);

    await act(`set.select('a')`);
    const effects = [
      ['subtle', '.ringfence-area', 'stroke-width', /2px/],
      ['glow', '.ringfence-region', 'filter', /drop-shadow/],
      ['lift', '.ringfence-region', 'translate', /-4px/],
      ['elevate', '.ringfence-region', 'scale', /1.08/],
      ['trace', '.ringfence-area', 'animation-name', /trace/],
      ['mine', '.ringfence-region[data-effect=mine]', 'filter', /none/],
      ['shimmer', '.ringfence-region', 'animation-name', /shimmer/],
    ] as const;
    for (const [effect, selector, name, value] of effects) {
      await act(`set.setOptions({ selectEffect: '${effect}' })`);
      await expect.poll(() => css(selector, name)).toMatch(value);
    }
    await page.emulateMedia({ reducedMotion: 'reduce' });
    expect(await css('.ringfence-region', 'animation-name')).toBe('none');

    await hover('450,300');
    await act('set.remove()');
    await hover('300,300');
    expect(await page.locator('[class*=ringfence-],[data-ringfence-pointer]').count()).toBe(0);
    expect(await run('document.adoptedStyleSheets.length')).toBe(0);
  });

  test.each([
    ['under a strict Content-Security-Policy', 'csp'],
    ['in a shadow root', 'shadow'],
    ['in a container scaled by CSS', 'scale=0.5'],
  ])('work %s', async (_, setting) => {
    const { run, act, click, keys, button, heard, boxOf, css } = await openRegions(`${query}&${setting}`);
    await act(`make(${WOODS}, { card, effect: 'glow' })`);
    await click('450,300');
    await heard('enter b; click b; select b');
    expect(await boxOf('.ringfence-area')).toEqual([350, 250, 500, 350]);
    expect(await boxOf('#card')).toEqual([375, 202, 475, 242]);
    expect(await css('.ringfence-region', 'filter')).toMatch(/drop-shadow/);
    await button('Birch').focus();
    await keys('Shift+Tab', 'Enter');
    expect(await run('[set.selected, violations]')).toEqual([['a'], []]);
  });
});

test("Google's advanced markers and Data styles are followed", async () => {
  const { run, act, hover, heard } = await openRegions('google');
  const features = JSON.stringify(['a', 'b'].map((id) => zone(id, `${box(350, 250, 450, 350)} 350,250`)));
  await act(`make(group(${features})); scene.pin = new maps.marker.AdvancedMarkerElement({ map })`);
  await hover('400,290');
  await heard('enter b');
  await act(`map.data.setStyle((feature) => ({ zIndex: +(feature.getId() === 'a') }))`);
  await heard('leave b; enter a');
  await act('map.data.setStyle({ visible: false })');
  await heard('leave a');
  await act(`set.add({ id: 'pin', marker: pin, outline: [[0, 0], [-20, -40], [20, -40]] })`);
  await act('pin.position = { lat: 0, lng: 0 }');
  await heard('enter pin');
  await act('set.remove()');
  expect(await run(`Object.hasOwn(pin, 'position')`)).toBe(false);
});

test('a pointer move changes no more of the page among 3,231 regions than among 50', async () => {
  const { page, run, act, hover } = await openRegions('leaflet=1');
  const counts = [];
  for (const length of [50, 3231]) {
    const cells = Array.from({ length }, (_, i) => {
      const [x, y] = [100 + 8 * (i % 60), 100 + 8 * Math.floor(i / 60)];
      return zone(`${i}`, box(x, y, x + 8, y + 8));
    });
    await act(`make(${JSON.stringify(cells)}, { showAll: true, dim: true, card }); scene.changes = 0;
      scene.observer = new MutationObserver((records) => (scene.changes += records.length));
      scene.observer.observe(document.body, { subtree: true, childList: true, attributes: true })`);
    await hover('104,104 105,104 112,104 304,104 700,20');
    counts.push(await run('observer.disconnect(), changes'));
    expect(await page.locator('.ringfence-regions > [role=button][aria-label]').count()).toBe(length);
  }
  expect(counts[0]).toBeGreaterThan(0);
  expect(counts[1]).toBe(counts[0]);
});

test('misuse throws before anything changes', async () => {
  const { page, run, act } = await openRegions('leaflet=1');
  const codeOf = (code: string) => run(`try { ${code}; 'none' } catch (error) { error.code }`);
  expect(await codeOf('make([[[0, 0], [1, 0], [1, 1]]])')).toBe('unsupported-shape');
  expect(await codeOf(`make(${WOODS}, { placement: 'above' })`)).toBe('invalid-option');
  expect(await codeOf(`make(${WOODS}, { selected: ['z'] })`)).toBe('invalid-option');
  expect(await page.locator('.ringfence-overlay').count()).toBe(0);
  await act(`make(${WOODS}, { selected: ['a'] })`);
  for (const call of ["select(['a', 'b'])", "delete(['a', 'z'])", "attach('a', '<p>')", "setHidden('a')"])
    expect(await codeOf(`set.${call}`), call).toBe('invalid-option');
  expect(await run('[set.selected, set.all.length]')).toEqual([['a'], 3]);
});
