export { generalizePath } from './generalize.js';
export { type ErrorIdentity, identifyError } from './identity.js';
