import { expect, test } from 'vitest';
import { verificationPage } from '../../src/server/features/verification';
import { markdown } from './links';

test('a step that differs is marked, with both answers side by side', () => {
  const step = { line: 5, session: 'A', sql: 'BEGIN', predicted: ['ok'], server: ['ok'], differences: [] };
  const differing = { ...step, line: 6, server: ['waits', '<b>'], differences: ['server only: waits'] };
  const page = verificationPage('a.sql', 'MySQL 8.4.2', { verdict: 'wrong', steps: [step, differing] });
  const text = markdown
    .render(page)
    .replace(/<\/tr>/g, '/')
    .replace(/<[^>]*>/g, '')
    .replace(/\s+/g, ' ');
  expect(text).toContain('MySQL 8.4.2 differs from the prediction');
  expect(text).toContain('✓ Line 5, session A BEGIN ✗ Line 6, session A BEGIN');
  expect(text).toContain('Predicted Server / ok waits / &lt;b&gt; / server only: waits');
});
