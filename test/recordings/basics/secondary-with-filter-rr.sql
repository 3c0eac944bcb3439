#> Recorded on MySQL 9.7.4
-- A filter outside the index: every row that the index finds stays locked.
CREATE TABLE account (id INT NOT NULL, name VARCHAR(50) NOT NULL, age INT NOT NULL, PRIMARY KEY (id), KEY idx_name (name));
INSERT INTO account VALUES (1,'one',10),(2,'two',20),(3,'three',30),(4,'two',234),(5,'two',12),(7,'three',234),(8,'two',3425),(11,'xyz',2543);

-- session A
BEGIN;
UPDATE account SET name='twoo' WHERE name='two' AND age=12;
#> plan account range idx_name (Using where; Using temporary)
#> + A account IX
#> + A account.PRIMARY X,REC_NOT_GAP (2)
#> + A account.PRIMARY X,REC_NOT_GAP (4)
#> + A account.PRIMARY X,REC_NOT_GAP (5)
#> + A account.PRIMARY X,REC_NOT_GAP (8)
#> + A account.idx_name X ('two', 2)
#> + A account.idx_name X ('two', 4)
#> + A account.idx_name X ('two', 5)
#> + A account.idx_name X ('two', 8)
#> + A account.idx_name X,GAP ('twoo', 5)
#> + A account.idx_name X,GAP ('xyz', 11)
