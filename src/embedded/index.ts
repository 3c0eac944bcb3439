export type { EmbeddedSql, HostComment, HostFile, HostTransaction, HostValue, Pause, Variant } from './found';
export { MappedText } from './mapped-text';
