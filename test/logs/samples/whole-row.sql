CREATE TABLE sample (
  id BIGINT UNSIGNED PRIMARY KEY, tiny TINYINT, medium MEDIUMINT, price DECIMAL(20, 11), single FLOAT, twice DOUBLE,
  flags BIT(10), born YEAR, day DATE, moment DATETIME(3), stamp TIMESTAMP(6) NULL, span TIME(2),
  code CHAR(4), name VARCHAR(60), western VARCHAR(9) CHARSET latin1, korean VARCHAR(9) CHARSET euckr, wide VARCHAR(9) CHARSET utf16,
  token BINARY(3), size ENUM('small', 'large'), tags SET('a', 'b', 'c'), doubled INT AS (tiny * 2), nothing INT,
  document JSON, place POINT, body TEXT,
  KEY numbers (tiny, medium, price, single, twice, flags, born, day, moment, stamp, span, size, tags, doubled, nothing),
  KEY texts (code, name(5), western, korean, wide, token, body(3))
);
INSERT INTO sample VALUES
  (18446744073709551615, -7, -80000, -123456789.00000000012, 1.1, -2.5e100, b'1000000001', 2024, '2024-02-29', '2024-02-29 23:59:58.125',
   '2001-02-03 04:05:06.000007', '-100:02:03.45', 'é', 'it''s 한국어 and then much more than thirty bytes', '€ü', '서울', 'añ', 0x00FF10, 'large', 'a,c',
   DEFAULT, NULL, '{"a": [1, true]}', POINT(1, 2), REPEAT('long ', 5000));
INSERT INTO sample (id) VALUES (1);
ALTER TABLE sample ADD COLUMN later INT DEFAULT 4;
-- session A
BEGIN;
SELECT id FROM sample WHERE id = 18446744073709551615 FOR SHARE;
-- session B
BEGIN;
SELECT id FROM sample WHERE id = 18446744073709551615 FOR SHARE;
UPDATE sample SET nothing = 1 WHERE id = 18446744073709551615;
-- session A
UPDATE sample
  SET nothing = 2

  WHERE id = 18446744073709551615;
