import { run } from '../../src/cli';
import { grammarFolder } from '../embedded/find';
import { folderWith } from '../workspace/project';

/** The command line, run in this process, in a folder that holds these files. */
export function commandLineIn(files, { input = '', terminal = {} } = {}) {
  const cwd = folderWith(files);
  return async (...args) => {
    const printed = { stdout: '', stderr: '' };
    const output = (stream) => ({
      colors: false,
      ...terminal,
      write: (text) => void (printed[stream] += text),
    });
    const status = await run(args, {
      cwd,
      grammarFolder,
      stdout: output('stdout'),
      stderr: output('stderr'),
      readStdin: async () => Buffer.from(input),
    });
    return { status, ...printed };
  };
}

export const SHOP = {
  'db/schema.sql': `CREATE TABLE users (id INT PRIMARY KEY, nickname VARCHAR(40));
CREATE TABLE orders (id INT PRIMARY KEY, user_id INT, FOREIGN KEY (user_id) REFERENCES users (id));`,
  'src/users.ts': `export function forget(nickname: string, id: number) {
  db.query(\`/* 😀 */ UPDATE users SET nickname = '' WHERE nickname = \${nickname}\`);
  db.query('DELETE FROM orders WHERE id = ?', [id]);
  db.query(\`DELETE FROM \${table}\`);
}`,
  'src/safe.sql': 'DELETE FROM orders WHERE id = 1;',
  'src/labels.ts': "export const label = 'Update your profile';",
};
