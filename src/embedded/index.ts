export type { Grammar } from './code/languages';
export { findEmbeddedSql, type HostLanguage } from './find';
export type { EmbeddedSql, HostComment, HostFile, HostTransaction, HostValue, Pause, Variant } from './found';
export { MappedText } from './mapped-text';
