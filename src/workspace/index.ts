export type { Configuration, Problem } from './configuration/configuration';
export { CONFIGURATION_FILE, WATCHED_FILES, languageOf, type Language } from './file-kinds';
export { InputError, accessing } from './input-error';
export { MAX_SQL_FILE_BYTES } from './limits';
export { findProjectRoot, isWithin, mayBeProject } from './paths';
export { decodeText, readText } from './text/files';
export { breathe, inTurns, onFile, type Progress, type Work } from './work';
export { Workspace, type AnalysedFile, type PreparedFile } from './workspace';
