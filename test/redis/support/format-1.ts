// Version 1 of the stored format. Users hold data in it, so nothing here may change.
// An entry is a key, a value, the Redis hash, and the bytes of the field and of the value, one character a byte.

export const FORMAT_1 = [
  {
    name: 'a b:{é}',
    settings: { keys: 'string', values: 'string', shards: 16 },
    metadata: ['hotdict:a%20b%3A%7B%C3%A9%7D:meta', '{"version":1,"keys":"string","values":"string","shards":16}'],
    entries: [
      ['', '', 'hotdict:a%20b%3A%7B%C3%A9%7D:5', '', ''],
      ['é', '😀', 'hotdict:a%20b%3A%7B%C3%A9%7D:6', '\xc3\xa9', '\xf0\x9f\x98\x80'],
      ['\ud800', '\udc00', 'hotdict:a%20b%3A%7B%C3%A9%7D:9', '\xed\xa0\x80', '\xed\xb0\x80'],
    ],
  },
  {
    name: 'numbers',
    settings: { keys: 'number', values: 'number', shards: 7 },
    metadata: ['hotdict:numbers:meta', '{"version":1,"keys":"number","values":"number","shards":7}'],
    entries: [
      [Number.NaN, -0, 'hotdict:numbers:1', 'NaN', '-0'],
      [1e21, -Infinity, 'hotdict:numbers:3', '1e+21', '-Infinity'],
      [0.1, Number.NaN, 'hotdict:numbers:5', '0.1', 'NaN'],
    ],
  },
  {
    name: 'big',
    settings: { keys: 'bigint', values: 'bigint', shards: 1000 },
    metadata: ['hotdict:big:meta', '{"version":1,"keys":"bigint","values":"bigint","shards":1000}'],
    entries: [[-(2n ** 64n), 0n, 'hotdict:big:168', '-18446744073709551616', '0']],
  },
  {
    name: 'bytes',
    settings: { keys: 'number', values: 'bytes', shards: 16 },
    metadata: ['hotdict:bytes:meta', '{"version":1,"keys":"number","values":"bytes","shards":16}'],
    entries: [[1, Uint8Array.of(0, 255), 'hotdict:bytes:15', '1', '\x00\xff']],
  },
  {
    name: 'A-z_0.9',
    settings: { keys: 'string', values: 'json', shards: 16 },
    metadata: ['hotdict:A-z_0.9:meta', '{"version":1,"keys":"string","values":"json","shards":16}'],
    entries: [['apple', { a: [1, null] }, 'hotdict:A-z_0.9:5', 'apple', '{"a":[1,null]}']],
  },
];
