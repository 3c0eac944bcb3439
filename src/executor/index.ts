export type { Mode } from './execution';
export type { ListedMetadataLock, MetadataEvent, MetadataLock } from './locks/metadata-locks';
export {
  givesWayTo,
  metadataModesConflict,
  type MetadataMode,
  type MetadataObject,
} from './locks/metadata-modes';
export type { ServerOptions, World } from './options';
export type { AccessReport } from './read';
export { Server } from './server';
export type { Session } from './session';
export { idleStep } from './idle-step';
export type * from './step';
export { atOnce, type Stepwise } from './stepwise';
