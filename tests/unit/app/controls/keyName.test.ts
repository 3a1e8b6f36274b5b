import { expect, test } from 'vitest';
import { keyNames } from '../../../../src/app/controls/keyName.ts';

test.each([
  ['Russian', 'т', 'KeyN', false, ['т', 'n']],
  ['Russian with Caps Lock', 'Т', 'KeyN', false, ['т', 'n']],
  ['Greek', 'ς', 'KeyW', false, ['ς', 'w']],
  ['Hebrew', "'", 'KeyW', false, ["'", 'w']],
  ['Arabic', '؟', 'Slash', true, ['؟', '?']],
  ['an input method', 'Process', 'KeyE', false, ['process', 'e']],
  ['AZERTY', '&', 'Digit1', false, ['&', '1']],
  ['AZERTY', 'à', 'Digit0', false, ['à', '0']],
  ['AZERTY', '-', 'Digit6', false, ['-', '6']],
  ['AZERTY', '6', 'Digit6', true, ['6']],
  ['AZERTY', 'z', 'KeyW', false, ['z']],
  ['Dvorak', '.', 'KeyE', false, ['.']],
  ['German', 'ß', 'Minus', false, ['ß']],
  ['German', 'Dead', 'Equal', false, ['dead']],
  ['US', '!', 'Digit1', true, ['!']],
  ['US', 'ArrowLeft', 'ArrowLeft', true, ['Shift+ArrowLeft']],
])('%s: %j at %s', (_, key, code, shiftKey, names) => expect(keyNames({ key, code, shiftKey })).toEqual(names));
