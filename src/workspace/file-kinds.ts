import { basename, extname } from 'node:path';
import type { HostLanguage } from '../embedded';

export type Language = 'sql' | HostLanguage;

export const CONFIGURATION_FILE = 'locklens.json';

const LANGUAGES: readonly { language: Language; extensions: string[]; editorIds: string[] }[] = [
  { language: 'sql', extensions: ['sql', 'mysql', 'ddl'], editorIds: ['sql', 'mysql'] },
  { language: 'typescript', extensions: ['ts', 'mts', 'cts'], editorIds: ['typescript'] },
  {
    language: 'tsx',
    extensions: ['tsx', 'js', 'jsx', 'mjs', 'cjs'],
    editorIds: ['typescriptreact', 'javascript', 'javascriptreact'],
  },
  { language: 'java', extensions: ['java'], editorIds: ['java'] },
  { language: 'kotlin', extensions: ['kt', 'kts'], editorIds: ['kotlin'] },
  { language: 'python', extensions: ['py'], editorIds: ['python'] },
  { language: 'go', extensions: ['go'], editorIds: ['go'] },
  { language: 'php', extensions: ['php'], editorIds: ['php'] },
  { language: 'ruby', extensions: ['rb', 'rake'], editorIds: ['ruby'] },
  { language: 'c-sharp', extensions: ['cs'], editorIds: ['csharp', 'cs'] },
  { language: 'mybatis', extensions: ['xml'], editorIds: ['xml'] },
  { language: 'markdown', extensions: ['md', 'markdown', 'mdx'], editorIds: ['markdown'] },
];

/** The editor's language wins over the extension, because the user can set it. */
export function languageOf(path: string, editorId = ''): Language | undefined {
  const extension = extname(path).slice(1).toLowerCase();
  const known =
    LANGUAGES.find(({ editorIds }) => editorIds.includes(editorId)) ??
    LANGUAGES.find(({ extensions }) => extensions.includes(extension));
  return known?.language;
}

export type SchemaFormat = 'sql' | 'rails' | 'prisma';

export function schemaFormatOf(path: string): SchemaFormat | undefined {
  if (languageOf(path) === 'sql') return 'sql';
  if (/(^|_)schema\.rb$/.test(basename(path))) return 'rails';
  return extname(path) === '.prisma' ? 'prisma' : undefined;
}

/** A file with `-- session` lines has tables of its own, and is for MySQL wherever it lies. */
export const isScenario = (sql: string): boolean => /^[ \t]*--[ \t]*session[ \t]+\S+[ \t]*$/im.test(sql);

export const MANIFESTS = [
  'package.json',
  'pom.xml',
  'build.gradle',
  'build.gradle.kts',
  'libs.versions.toml',
  'go.mod',
  'requirements.txt',
  'pyproject.toml',
  'Pipfile',
  'setup.py',
  'composer.json',
  'Gemfile',
];

/** A file that lists a project's dependencies, and so its database drivers. */
export const isManifest = (path: string): boolean =>
  MANIFESTS.includes(basename(path)) || extname(path) === '.csproj';

/** The files whose changes on disk can change the answers for other files. */
export const WATCHED_FILES = `**/{*.sql,*.mysql,*.ddl,*schema.rb,*.prisma,*.csproj,.gitignore,${CONFIGURATION_FILE},${MANIFESTS.join(',')}}`;
