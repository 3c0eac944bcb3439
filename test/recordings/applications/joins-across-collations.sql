#> Recorded on MySQL 9.7.4
CREATE TABLE s (sku VARCHAR(20) PRIMARY KEY, k VARCHAR(20), n INT, KEY (k));
CREATE TABLE i (id INT PRIMARY KEY, sku VARCHAR(20) COLLATE utf8mb4_bin NOT NULL, b VARBINARY(20));
INSERT INTO s VALUES ('a','a',0),('b','b',0),('c','c',0),('d','d',0),('e','e',0),('f','f',0),('g','g',0),('h','h',0),('i','i',0),('j','j',0),('k','k',0),('l','l',0);
INSERT INTO i VALUES (1,'b','b'),(2,'C','C'),(3,'z','z'),(4,'d','d');
-- session A
BEGIN;
SELECT * FROM i JOIN s ON s.sku = i.sku WHERE i.id < 3 FOR UPDATE;
#> plan i range PRIMARY (Using where)
#> plan s ALL (Range checked for each record (index map: 0x1))
#> row ["1","b","b","b","b","0"]
#> + A i IX
#> + A i.PRIMARY X (1)
#> + A i.PRIMARY X (2)
#> + A i.PRIMARY X,GAP (3)
#> + A s IX
#> + A s.PRIMARY X,REC_NOT_GAP ('b')
#> + A s.PRIMARY X,REC_NOT_GAP ('c')
BEGIN;
#> - A i IX
#> - A i.PRIMARY X (1)
#> - A i.PRIMARY X (2)
#> - A i.PRIMARY X,GAP (3)
#> - A s IX
#> - A s.PRIMARY X,REC_NOT_GAP ('b')
#> - A s.PRIMARY X,REC_NOT_GAP ('c')
SELECT * FROM i LEFT JOIN s ON s.sku = i.sku WHERE i.id < 4 FOR UPDATE;
#> plan i range PRIMARY (Using where)
#> plan s ALL (Range checked for each record (index map: 0x1))
#> row ["1","b","b","b","b","0"]
#> row ["2","C","C",null,null,null]
#> row ["3","z","z",null,null,null]
#> + A i IX
#> + A i.PRIMARY X (1)
#> + A i.PRIMARY X (2)
#> + A i.PRIMARY X (3)
#> + A i.PRIMARY X,GAP (4)
#> + A s IX
#> + A s.PRIMARY X (supremum pseudo-record)
#> + A s.PRIMARY X,REC_NOT_GAP ('b')
#> + A s.PRIMARY X,REC_NOT_GAP ('c')
BEGIN;
#> - A i IX
#> - A i.PRIMARY X (1)
#> - A i.PRIMARY X (2)
#> - A i.PRIMARY X (3)
#> - A i.PRIMARY X,GAP (4)
#> - A s IX
#> - A s.PRIMARY X (supremum pseudo-record)
#> - A s.PRIMARY X,REC_NOT_GAP ('b')
#> - A s.PRIMARY X,REC_NOT_GAP ('c')
SELECT * FROM i JOIN s ON s.k = i.sku WHERE i.id < 3 FOR UPDATE;
#> plan i range PRIMARY (Using where)
#> plan s ALL (Range checked for each record (index map: 0x2))
#> row ["1","b","b","b","b","0"]
#> + A i IX
#> + A i.PRIMARY X (1)
#> + A i.PRIMARY X (2)
#> + A i.PRIMARY X,GAP (3)
#> + A s IX
#> + A s.PRIMARY X,REC_NOT_GAP ('b')
#> + A s.PRIMARY X,REC_NOT_GAP ('c')
#> + A s.k X ('b', 'b')
#> + A s.k X ('c', 'c')
#> + A s.k X,GAP ('c', 'c')
#> + A s.k X,GAP ('d', 'd')
BEGIN;
#> - A i IX
#> - A i.PRIMARY X (1)
#> - A i.PRIMARY X (2)
#> - A i.PRIMARY X,GAP (3)
#> - A s IX
#> - A s.PRIMARY X,REC_NOT_GAP ('b')
#> - A s.PRIMARY X,REC_NOT_GAP ('c')
#> - A s.k X ('b', 'b')
#> - A s.k X ('c', 'c')
#> - A s.k X,GAP ('c', 'c')
#> - A s.k X,GAP ('d', 'd')
SELECT * FROM i JOIN s ON s.sku = i.b WHERE i.id < 3 FOR UPDATE;
#> plan i range PRIMARY (Using where)
#> plan s ALL (Range checked for each record (index map: 0x1))
#> row ["1","b","b","b","b","0"]
#> + A i IX
#> + A i.PRIMARY X (1)
#> + A i.PRIMARY X (2)
#> + A i.PRIMARY X,GAP (3)
#> + A s IX
#> + A s.PRIMARY X,REC_NOT_GAP ('b')
#> + A s.PRIMARY X,REC_NOT_GAP ('c')
BEGIN;
#> - A i IX
#> - A i.PRIMARY X (1)
#> - A i.PRIMARY X (2)
#> - A i.PRIMARY X,GAP (3)
#> - A s IX
#> - A s.PRIMARY X,REC_NOT_GAP ('b')
#> - A s.PRIMARY X,REC_NOT_GAP ('c')
SELECT * FROM i JOIN s ON s.sku = i.sku WHERE i.id = 2 FOR UPDATE;
#> plan i const PRIMARY
#> plan s range PRIMARY (Using where)
#> + A i IX
#> + A i.PRIMARY X,REC_NOT_GAP (2)
#> + A s IX
#> + A s.PRIMARY X,REC_NOT_GAP ('c')
BEGIN;
#> - A i IX
#> - A i.PRIMARY X,REC_NOT_GAP (2)
#> - A s IX
#> - A s.PRIMARY X,REC_NOT_GAP ('c')
SELECT * FROM s WHERE s.sku = 'C' COLLATE utf8mb4_bin FOR UPDATE;
#> plan s range PRIMARY (Using where)
#> + A s IX
#> + A s.PRIMARY X,REC_NOT_GAP ('c')
BEGIN;
#> - A s IX
#> - A s.PRIMARY X,REC_NOT_GAP ('c')
SELECT * FROM s WHERE s.k = BINARY 'C' FOR UPDATE;
#> plan s range k (Using index condition)
#> + A s IX
#> + A s.k X ('c', 'c')
#> + A s.k X,GAP ('d', 'd')
BEGIN;
#> - A s IX
#> - A s.k X ('c', 'c')
#> - A s.k X,GAP ('d', 'd')
UPDATE i SET b = (SELECT n FROM s WHERE s.sku = i.sku) WHERE id = 1;
#> plan i range PRIMARY (Using where)
#> plan s ALL (Range checked for each record (index map: 0x1))
#> + A i IX
#> + A i.PRIMARY X,REC_NOT_GAP (1)
#> + A s IS
#> + A s.PRIMARY S ('a')
#> + A s.PRIMARY S ('b')
#> + A s.PRIMARY S ('c')
#> + A s.PRIMARY S ('d')
#> + A s.PRIMARY S ('e')
#> + A s.PRIMARY S ('f')
#> + A s.PRIMARY S ('g')
#> + A s.PRIMARY S ('h')
#> + A s.PRIMARY S ('i')
#> + A s.PRIMARY S ('j')
#> + A s.PRIMARY S ('k')
#> + A s.PRIMARY S ('l')
#> + A s.PRIMARY S (supremum pseudo-record)
