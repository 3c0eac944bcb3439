#> Recorded on MySQL 9.7.4
-- Statement-based replication needs gap locks, so the server refuses it under READ COMMITTED.
CREATE TABLE guest (id INT NOT NULL, name VARCHAR(50) DEFAULT NULL, PRIMARY KEY (id));
INSERT INTO guest VALUES (1,'ash'),(3,'birch'),(6,'cedar');

-- session A
SET SESSION binlog_format = 'STATEMENT';
SET SESSION transaction_isolation = 'READ-COMMITTED';
BEGIN;
UPDATE guest SET name = 'x' WHERE id BETWEEN 1 AND 3;
#> plan guest range PRIMARY (Using where)
#> error 1665
ROLLBACK;
