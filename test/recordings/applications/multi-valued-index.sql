#> Recorded on MySQL 9.7.4
CREATE TABLE doc (id INT PRIMARY KEY, body TEXT, tags JSON, code VARCHAR(30), flags SET('a','b'), b BIT(4), sku VARCHAR(9) AS (tags->>'$.sku') VIRTUAL, hid INT INVISIBLE DEFAULT 1, KEY ix_body (body(3)), UNIQUE KEY uk_code (code(4)), KEY ix_sku (sku), KEY ix_flags (flags), KEY ix_b (b));
INSERT INTO doc (id, body, tags, code, flags, b) VALUES (1,'hello','{"sku":"x"}','aaaa1','a',1),(2,'help','{"sku":"y"}','bbbb1','a,b',2),(4,'world',NULL,'cccc1','',3),(6,NULL,'{}',NULL,'b',9);
CREATE TABLE post (id INT PRIMARY KEY, title VARCHAR(40), n INT, FULLTEXT KEY ft (title));
INSERT INTO post VALUES (1,'apple pie',0),(2,'pear tart',0);
CREATE TABLE tagged (id INT PRIMARY KEY, ids JSON, n INT, KEY mv ((CAST(ids AS UNSIGNED ARRAY))));
INSERT INTO tagged VALUES (1,'[1,2]',0),(2,'[2,3]',0),(3,'[]',0),(4,'[7]',0);

-- session A
BEGIN;
SELECT id FROM tagged WHERE 2 MEMBER OF (ids) FOR UPDATE;
#> plan tagged ref mv (Using where)
#> row ["1"]
#> row ["2"]
#> + A tagged IX
#> + A tagged.PRIMARY X,REC_NOT_GAP (1)
#> + A tagged.PRIMARY X,REC_NOT_GAP (2)
#> + A tagged.mv X (2, 1)
#> + A tagged.mv X (2, 2)
#> + A tagged.mv X,GAP (3, 2)
ROLLBACK;
#> - A tagged IX
#> - A tagged.PRIMARY X,REC_NOT_GAP (1)
#> - A tagged.PRIMARY X,REC_NOT_GAP (2)
#> - A tagged.mv X (2, 1)
#> - A tagged.mv X (2, 2)
#> - A tagged.mv X,GAP (3, 2)
