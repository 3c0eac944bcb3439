import { reveal } from '../documents';
import type { LanguageServer } from '../language-server';
import { saveAs } from '../save-as';
import { valueOf, type Connection } from './connection';

export async function saveSchema(server: LanguageServer, connection: Connection): Promise<void> {
  if (!(await connection.ensure())) return;
  const result = await server.requestWithProgress('Reading the tables', 'lockLens/serverSchema', {});
  const file = result && (await saveAs('schema.sql', { SQL: ['sql'] }, valueOf(result)));
  if (file) await reveal(file);
}
