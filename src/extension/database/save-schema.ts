import { reveal } from '../documents';
import type { LanguageServer } from '../language-server';
import { withProgress } from '../notices';
import { saveAs } from '../save-as';
import { valueOf, type Connection } from './connection';

export async function saveSchema(server: LanguageServer, connection: Connection): Promise<void> {
  if (!(await connection.ensure())) return;
  const result = await withProgress('Reading the tables…', (cancellation) =>
    server.request('lockLens/serverSchema', {}, cancellation),
  );
  const file = result && (await saveAs('schema.sql', { SQL: ['sql'] }, valueOf(result)));
  if (file) await reveal(file);
}
