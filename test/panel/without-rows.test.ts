import { expect, test } from 'vitest';
import { plain } from '../../src/analysis';
import { pictureAt, sketch } from './sketch';

const SCHEMA = `CREATE TABLE p (id INT PRIMARY KEY, v INT);
CREATE TABLE c (id INT AUTO_INCREMENT PRIMARY KEY, p_id INT NOT NULL, v INT, KEY by_p (p_id), FOREIGN KEY (p_id) REFERENCES p (id));\n`;

const figuresOf = (sql) => pictureAt(SCHEMA + sql, sql).figures;

test('a lookup has a figure for the row, and one for the gap where it would be', () => {
  const figures = figuresOf('UPDATE p SET v = 1 WHERE id = ?');
  expect(figures.map((figure) => sketch(figure)['p.PRIMARY'])).toEqual([
    ['…', 'previous', 'the row [record X]', 'next', '…'],
    ['…', 'previous', 'next [gap X]', '…'],
  ]);
  expect(plain(figures[1].caption!)).toMatch(/^If no row/);
  expect(figures[1].dataLocks.rows.at(-1)).toMatchObject({ mode: 'X,GAP', data: '<the next record>' });
});

test('a scan reaches from one end of the index to the other', () => {
  const [figure, ...others] = figuresOf('UPDATE p SET v = 1 WHERE v = ?');
  expect(others).toEqual([]);
  expect(sketch(figure)['p.PRIMARY']).toEqual([
    'others [next-key X]',
    'matches [next-key X]',
    'others [next-key X]',
    '+∞ [gap X]',
  ]);
});

test('the neighbours in a secondary index do not turn up in the clustered one', () => {
  expect(sketch(figuresOf('UPDATE c SET v = 1 WHERE p_id = ?')[0])).toEqual({
    'c.by_p': ['…', 'previous', 'matches [next-key X]', 'next [gap X]', '…'],
    'c.PRIMARY': ['…', 'matches [record X]', '…'],
  });
});

test('an insert shows its parent, and the gap where a missing one would be', () => {
  const [found, missing] = figuresOf('INSERT INTO c (p_id) VALUES (?)');
  expect(sketch(found)['p.PRIMARY']).toContain('parent [record S]');
  expect(sketch(found)['c.PRIMARY']).toContain('new [record X implicit]');
  expect(sketch(missing)['p.PRIMARY']).toContain('next [gap S]');
  expect(plain(missing.caption!)).toContain('1452');
});

test.each(['UPDATE elsewhere SET v = 1', 'UPDATE p SET', 'UPDATE p SET nothing = 1'])(
  '%s is explained without a figure',
  (sql) => {
    const { figures, explanation, canProbe } = pictureAt(SCHEMA + sql, sql);
    expect({ figures, canProbe }).toEqual({ figures: [], canProbe: false });
    expect(explanation!.why).not.toEqual([]);
  },
);
