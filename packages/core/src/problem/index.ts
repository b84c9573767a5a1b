export { type ErrorIdentity, identifyError } from './identity.js';
