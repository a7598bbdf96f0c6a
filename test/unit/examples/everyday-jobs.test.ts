import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { greet } from '../../../examples/bind-json-body.js';

test.each([
  ['retain-keys', 'removed 1, kept {"1":"y"}'],
  ['sort-by-value', 'orange\t2\nhokey\t3\nmonkey\t3\nmoney\t4'],
  ['inner-keys', 'tea\ncake\nsoup\nbread'],
])('%s prints its result', async (name, expected) => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  await import(`../../../examples/${name}.js`);
  expect(log.mock.calls.join('\n')).toBe(expected);
});

describe('bind-json-body', () => {
  const server = createServer(greet);
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => {
    server.close();
    server.closeAllConnections();
  });

  async function post(body) {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/`, { method: 'POST', body });
    return { status: response.status, ...(await response.json()) };
  }

  test('finds a field in any case, and keeps its spelling', async () => {
    expect(await post('{"NAME": "Ada"}')).toEqual({ status: 200, hello: 'Ada', fields: { NAME: 'Ada' } });
  });

  test.each([
    ['[1]', 'ArgumentError', /needs an object.*not an array/],
    ['7', 'ArgumentError', /needs an object.*not 7/],
    ['null', 'ArgumentNullError', /must not be null/],
    ['{"name": 1, "Name": 2}', 'ArgumentError', /"name" and "Name" are equal/],
    ['{', 'SyntaxError', /JSON/],
  ])('says what is wrong with %s', async (body, error, message) => {
    expect(await post(body)).toEqual({ status: 400, error, message: expect.stringMatching(message) });
  });

  test('refuses a long body', async () => {
    expect(await post(' '.repeat(70_000))).toMatchObject({ status: 413 });
  });
});
