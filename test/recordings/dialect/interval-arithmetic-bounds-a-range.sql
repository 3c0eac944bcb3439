#> Recorded on MySQL 9.7.4
-- Dates computed with INTERVAL bound an index range like literals do.
CREATE TABLE web_session (id INT NOT NULL PRIMARY KEY, seen_at DATETIME NOT NULL, payload VARCHAR(20), KEY ix_seen (seen_at));
INSERT INTO web_session VALUES (1,'2024-02-27 08:00:00','a'),(2,'2024-03-05 09:00:00','b'),(3,'2024-02-29 07:30:00','c'),(4,'2024-03-02 10:00:00','d'),(5,'2024-03-06 11:00:00','e'),(6,'2024-03-07 12:00:00','f'),(7,'2024-03-07 18:00:00','g'),(8,'2024-03-08 06:00:00','h'),(9,'2024-03-08 07:00:00','i'),(10,'2024-03-08 07:45:00','j');

-- session A
BEGIN;
DELETE FROM web_session WHERE seen_at < DATE_SUB('2024-03-08 08:00:00', INTERVAL 1 WEEK);
#> plan web_session range ix_seen (Using where)
#> + A web_session IX
#> + A web_session.PRIMARY X,REC_NOT_GAP (1)
#> + A web_session.PRIMARY X,REC_NOT_GAP (3)
#> + A web_session.PRIMARY X,REC_NOT_GAP (4)
#> + A web_session.ix_seen X (0x99B2B68000, 1)
#> + A web_session.ix_seen X (0x99B2BA7780, 3)
#> + A web_session.ix_seen X (0x99B2C4A000, 4)
-- session B
BEGIN;
UPDATE web_session SET seen_at = seen_at + INTERVAL 30 MINUTE WHERE id = 10;
#> plan web_session range PRIMARY (Using where)
#> + B web_session IX
#> + B web_session.PRIMARY X,REC_NOT_GAP (10)
SELECT DATE(seen_at), DATE_ADD(seen_at, INTERVAL 1 MONTH) FROM web_session WHERE id = 10;
#> plan web_session const PRIMARY
#> row ["2024-03-08","2024-04-08 08:15:00"]
INSERT INTO web_session VALUES (11, '2024-03-08 08:00:00' - INTERVAL 7 DAY, 'k');
#> waits
#> + B web_session.ix_seen X,GAP,INSERT_INTENTION (0x99B2C4A000, 4) WAITING
