#> Recorded on MySQL 9.7.4
-- DISTINCT with a limit stops scanning once it has enough different values.
CREATE TABLE delivery (id INT NOT NULL PRIMARY KEY, courier VARCHAR(10) NOT NULL, done TINYINT NOT NULL);
INSERT INTO delivery VALUES (1,'kai',1),(2,'lou',0),(3,'lou',0),(4,'kai',1),(5,'mia',0),(6,'ned',0),(7,'mia',0),(8,'kai',0);

-- session A
BEGIN;
SELECT DISTINCT courier FROM delivery WHERE done = 0 LIMIT 2 FOR UPDATE;
#> plan delivery ALL (Using where; Using temporary)
#> row ["lou"]
#> row ["mia"]
#> + A delivery IX
#> + A delivery.PRIMARY X (1)
#> + A delivery.PRIMARY X (2)
#> + A delivery.PRIMARY X (3)
#> + A delivery.PRIMARY X (4)
#> + A delivery.PRIMARY X (5)
SELECT COUNT(DISTINCT courier) FROM delivery WHERE id >= 7 FOR SHARE;
#> plan delivery range PRIMARY (Using where)
#> row ["2"]
#> + A delivery.PRIMARY S (8)
#> + A delivery.PRIMARY S (supremum pseudo-record)
#> + A delivery.PRIMARY S,REC_NOT_GAP (7)
