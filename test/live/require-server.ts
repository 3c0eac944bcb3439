export function setup(): void {
  if (process.env['MYSQL_URL']) return;
  const rule = '='.repeat(100);
  console.error(
    [
      rule,
      'NO LIVE TEST WAS RUN: MYSQL_URL is not set.',
      'It must name a disposable MySQL 8.0.18 or later, and an account with every privilege. As root:',
      '  MYSQL_URL=$(scripts/mysql-sandbox start) npm run test:live',
      rule,
    ].join('\n'),
  );
  process.exit(1);
}
