export { Catalog } from './catalog';
export type { DdlOptions } from './ddl-context';
export { findColumn, findIndex, isMultiValued } from './names';
export { printCreateTable } from './print';
export type * from './schema';
export { partitionCount } from './table/partitions';
