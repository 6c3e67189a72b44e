import { expect, test, vi } from 'vitest';
import { emitter } from './emitter';

test('a listener hears its own event until it unsubscribes', () => {
  const { handle, emit } = emitter('a', 'b');
  const heard = [];
  const off = handle.on('a', (value) => heard.push(value));
  emit('a', 1);
  emit('b', 2);
  off();
  emit('a', 3);
  expect(heard).toEqual([1]);
});

test('remove cleans up once, latest first, and silences the listeners still waiting', () => {
  const { handle, emit, onRemove } = emitter('a');
  const log = [];
  onRemove(
    () => log.push('first'),
    () => log.push('second'),
  );
  handle.on('a', handle.remove);
  handle.on('a', () => log.push('heard'));
  emit('a', 1);
  handle.remove();
  expect(log).toEqual(['second', 'first']);
});

test('a listener that throws is reported and does not stop the next', () => {
  const { handle, emit } = emitter('a');
  const next = vi.fn();
  handle.on('a', () => {
    throw new Error('broken');
  });
  handle.on('a', next);
  const later = vi.spyOn(globalThis, 'queueMicrotask').mockImplementation(() => {});
  emit('a', 1);
  const [[report]] = later.mock.calls;
  later.mockRestore();
  expect(next).toHaveBeenCalledWith(1);
  expect(report).toThrow('broken');
});

test('an unknown event or a missing listener is refused by name', () => {
  const { handle } = emitter('validate');
  expect(() => handle.on('valid', () => {})).toThrow('There is no event "valid". Use validate.');
  expect(() => handle.on('validate')).toThrow('not undefined');
});
