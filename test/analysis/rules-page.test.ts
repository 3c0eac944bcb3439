import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { rulesPage } from './rules-page';

test('the page of rules is up to date', async () => {
  const page = await format(rulesPage(), { ...(await resolveConfig('docs/rules.md')), parser: 'markdown' });
  await expect(page).toMatchFileSnapshot('../../docs/rules.md');
});
