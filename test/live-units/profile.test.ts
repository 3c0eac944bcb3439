import { expect, test } from 'vitest';
import { profileOf } from '../../src/live/inspect/profile';

const MODELLED = { version: '8.0.28', performance_schema: 'ON', log_bin: 'ON' };

test('a server that is modelled gives its settings and no notice', () => {
  const variables = {
    transaction_isolation: 'READ-COMMITTED',
    innodb_autoinc_lock_mode: '1',
    binlog_format: 'STATEMENT',
  };
  expect(profileOf({ ...MODELLED, ...variables })).toEqual({
    name: 'MySQL 8.0.28',
    isolation: 'READ COMMITTED',
    settings: { autoincLockMode: 1, binlogFormat: 'STATEMENT' },
    hasDataLocks: true,
    checksForeignKeysInSql: false,
    notices: [],
  });
});

test('the format of a binary log that is off restricts nothing', () => {
  expect(profileOf({ ...MODELLED, log_bin: 'OFF', binlog_format: 'STATEMENT' }).settings.binlogFormat).toBe(
    'ROW',
  );
});

test.each([
  [{ version: '5.7.44-log' }, /MySQL 5\.7\.44.*end of a range/],
  [{ version: '8.0.17' }, /8\.0\.18 and later/],
  [{ version: '8.0.19' }, /^MySQL 8\.0\.19 locks more.*IN \(subquery\).*just deleted.*READ COMMITTED/],
  [{ version: '8.0.26' }, /places\. Under READ COMMITTED/],
  [{ version: '11.4.2-MariaDB-ubu2404' }, /MariaDB 11\.4\.2.*differently/],
  [{ version: '9.7.4', innodb_native_foreign_keys: 'OFF' }, /foreign keys in the SQL layer/],
  [{ innodb_deadlock_detect: 'OFF' }, /does not detect deadlocks/],
  [{ innodb_rollback_on_timeout: 'ON' }, /whole transaction/],
])('%o gets a notice', (variables, notice) => {
  expect(profileOf({ ...MODELLED, ...variables }).notices).toEqual([expect.stringMatching(notice)]);
});
