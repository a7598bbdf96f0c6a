import { MessageChannel, type MessagePort } from 'node:worker_threads';
import type { SharedTable, Value } from '../../scenarios/shared-traffic.ts';

/** A port through which another thread reaches `map`. A key alone asks for its value, and an entry sets one. */
export function serveMap(map: Map<string, Value>): MessagePort {
  const { port1, port2 } = new MessageChannel();
  port1.on('message', (request: string | [string, Value]) => {
    if (typeof request === 'string') port1.postMessage(map.get(request));
    else map.set(request[0], request[1]);
  });
  return port2;
}

/** One read at a time. A write needs no reply, since a port keeps its messages in order. */
export function connectToMap(port: MessagePort): SharedTable<Promise<unknown>> {
  let answer: (value: unknown) => void;
  port.on('message', (value) => answer(value));
  return {
    get: (key) =>
      new Promise((resolve) => {
        answer = resolve;
        port.postMessage(key);
      }),
    set: (key, value) => port.postMessage([key, value]),
  };
}
