export { ArgumentError, EOFError, IOError, IllegalOperationError } from './flash/errors.js';
