// The entry for the `workerd` export condition. That host compiles no bytes at run time, only imported modules.
import core from 'hotdict/core.wasm';
import { initialize } from './index.ts';

initialize(core);

export * from './index.ts';
