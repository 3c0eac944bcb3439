#> Recorded on MySQL 9.7.4
CREATE TABLE doc (id INT PRIMARY KEY, body TEXT, tags JSON, code VARCHAR(30), flags SET('a','b'), b BIT(4), sku VARCHAR(9) AS (tags->>'$.sku') VIRTUAL, hid INT INVISIBLE DEFAULT 1, KEY ix_body (body(3)), UNIQUE KEY uk_code (code(4)), KEY ix_sku (sku), KEY ix_flags (flags), KEY ix_b (b));
INSERT INTO doc (id, body, tags, code, flags, b) VALUES (1,'hello','{"sku":"x"}','aaaa1','a',1),(2,'help','{"sku":"y"}','bbbb1','a,b',2),(4,'world',NULL,'cccc1','',3),(6,NULL,'{}',NULL,'b',9);
CREATE TABLE post (id INT PRIMARY KEY, title VARCHAR(40), n INT, FULLTEXT KEY ft (title));
INSERT INTO post VALUES (1,'apple pie',0),(2,'pear tart',0);
CREATE TABLE tagged (id INT PRIMARY KEY, ids JSON, n INT, KEY mv ((CAST(ids AS UNSIGNED ARRAY))));
INSERT INTO tagged VALUES (1,'[1,2]',0),(2,'[2,3]',0),(3,'[]',0),(4,'[7]',0);

-- session A
BEGIN;
SELECT id FROM doc WHERE body = 'hello' FOR UPDATE;
#> plan doc ref ix_body (Using where)
#> row ["1"]
#> + A doc IX
#> + A doc.PRIMARY X,REC_NOT_GAP (1)
#> + A doc.PRIMARY X,REC_NOT_GAP (2)
#> + A doc.ix_body X (0x68656C, 1)
#> + A doc.ix_body X (0x68656C, 2)
#> + A doc.ix_body X,GAP (0x776F72, 4)
ROLLBACK;
#> - A doc IX
#> - A doc.PRIMARY X,REC_NOT_GAP (1)
#> - A doc.PRIMARY X,REC_NOT_GAP (2)
#> - A doc.ix_body X (0x68656C, 1)
#> - A doc.ix_body X (0x68656C, 2)
#> - A doc.ix_body X,GAP (0x776F72, 4)
BEGIN;
SELECT id FROM doc WHERE code = 'bbbb2' FOR UPDATE;
#> plan (Impossible WHERE noticed after reading const tables)
#> + A doc IX
#> + A doc.PRIMARY X,REC_NOT_GAP (2)
#> + A doc.uk_code X,REC_NOT_GAP ('bbbb', 2)
ROLLBACK;
#> - A doc IX
#> - A doc.PRIMARY X,REC_NOT_GAP (2)
#> - A doc.uk_code X,REC_NOT_GAP ('bbbb', 2)
BEGIN;
INSERT INTO doc (id, code) VALUES (3, 'bbbb2');
#> error 1062
#> + A doc IX
#> + A doc.PRIMARY X,GAP (4)
#> + A doc.uk_code S ('bbbb', 2)
ROLLBACK;
#> - A doc IX
#> - A doc.PRIMARY X,GAP (4)
#> - A doc.uk_code S ('bbbb', 2)
BEGIN;
SELECT id FROM doc WHERE tags->>'$.sku' = 'y' FOR UPDATE;
#> plan doc ref ix_sku
#> row ["2"]
#> + A doc IX
#> + A doc.PRIMARY X,REC_NOT_GAP (2)
#> + A doc.ix_sku X ('y', 2)
#> + A doc.ix_sku X (supremum pseudo-record)
ROLLBACK;
#> - A doc IX
#> - A doc.PRIMARY X,REC_NOT_GAP (2)
#> - A doc.ix_sku X ('y', 2)
#> - A doc.ix_sku X (supremum pseudo-record)
BEGIN;
UPDATE doc SET tags = '{"sku":"z"}' WHERE sku = 'x';
#> plan doc range ix_sku (Using where; Using temporary)
#> + A doc IX
#> + A doc.PRIMARY X,REC_NOT_GAP (1)
#> + A doc.ix_sku X ('x', 1)
#> + A doc.ix_sku X,GAP ('y', 2)
ROLLBACK;
#> - A doc IX
#> - A doc.PRIMARY X,REC_NOT_GAP (1)
#> - A doc.ix_sku X ('x', 1)
#> - A doc.ix_sku X,GAP ('y', 2)
BEGIN;
SELECT id, hid FROM doc WHERE flags = 'a,b' FOR SHARE;
#> plan doc ref ix_flags (Using index condition)
#> row ["2","1"]
#> + A doc IS
#> + A doc.PRIMARY S,REC_NOT_GAP (2)
#> + A doc.ix_flags S (3, 2)
#> + A doc.ix_flags S (supremum pseudo-record)
ROLLBACK;
#> - A doc IS
#> - A doc.PRIMARY S,REC_NOT_GAP (2)
#> - A doc.ix_flags S (3, 2)
#> - A doc.ix_flags S (supremum pseudo-record)
BEGIN;
SELECT id FROM doc WHERE b = b'11' FOR UPDATE;
#> plan doc ref ix_b (Using index)
#> row ["4"]
#> + A doc IX
#> + A doc.PRIMARY X,REC_NOT_GAP (4)
#> + A doc.ix_b X (0x03, 4)
#> + A doc.ix_b X,GAP (0x09, 6)
ROLLBACK;
#> - A doc IX
#> - A doc.PRIMARY X,REC_NOT_GAP (4)
#> - A doc.ix_b X (0x03, 4)
#> - A doc.ix_b X,GAP (0x09, 6)
BEGIN;
UPDATE post SET n = 1 WHERE id = 2;
#> plan post range PRIMARY (Using where)
#> + A post IX
#> + A post.PRIMARY X,REC_NOT_GAP (2)
ROLLBACK;
#> - A post IX
#> - A post.PRIMARY X,REC_NOT_GAP (2)
BEGIN;
UPDATE post SET title = 'plum' WHERE id = 2;
#> plan post range PRIMARY (Using where)
#> + A post IX
#> + A post.PRIMARY X,REC_NOT_GAP (2)
ROLLBACK;
#> - A post IX
#> - A post.PRIMARY X,REC_NOT_GAP (2)
BEGIN;
SELECT id FROM tagged FOR UPDATE;
#> plan tagged index PRIMARY (Using index)
#> row ["1"]
#> row ["2"]
#> row ["3"]
#> row ["4"]
#> + A tagged IX
#> + A tagged.PRIMARY X (1)
#> + A tagged.PRIMARY X (2)
#> + A tagged.PRIMARY X (3)
#> + A tagged.PRIMARY X (4)
#> + A tagged.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A tagged IX
#> - A tagged.PRIMARY X (1)
#> - A tagged.PRIMARY X (2)
#> - A tagged.PRIMARY X (3)
#> - A tagged.PRIMARY X (4)
#> - A tagged.PRIMARY X (supremum pseudo-record)
BEGIN;
UPDATE tagged SET ids = '[9]' WHERE id = 2;
#> plan tagged range PRIMARY (Using where)
#> + A tagged IX
#> + A tagged.PRIMARY X,REC_NOT_GAP (2)
ROLLBACK;
#> - A tagged IX
#> - A tagged.PRIMARY X,REC_NOT_GAP (2)
