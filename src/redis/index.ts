export type { RedisClient } from './connection.ts';
export type { RedisOptions } from './metadata.ts';
export { RedisDictionary } from './redis-dictionary.ts';
