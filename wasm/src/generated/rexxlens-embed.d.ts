/** The glue of an embed's module. */
export { default } from './rexxlens.js';
