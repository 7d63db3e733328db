import { OpenUnitsError } from '../src/index.js';
import { restated } from '../src/internal.js';

const option = { name: 'angle', values: ['radian', 'turn'] };
const error = new OpenUnitsError('unsupported-unit', 'No way', { option });

test('the message words the option for a program, and the problem leaves it out', () => {
  expect(error).toMatchObject({
    option,
    problem: 'No way',
    message: 'No way. Pass the option `angle` as "radian" or "turn".',
  });
});

test('a restated error keeps its option', () => {
  expect(restated(error, { span: { start: 0, end: 1 } }).option).toEqual(option);
});
