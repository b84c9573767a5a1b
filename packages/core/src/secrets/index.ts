export { maskText } from './mask-text.js';
export { maskProperty } from './mask-value.js';
export { maskShapes } from './shapes.js';
