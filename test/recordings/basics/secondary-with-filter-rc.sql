#> Recorded on MySQL 9.7.4
-- READ COMMITTED releases the rows that fail the filter.
CREATE TABLE account (id INT NOT NULL, name VARCHAR(50) NOT NULL, age INT NOT NULL, PRIMARY KEY (id), KEY idx_name (name));
INSERT INTO account VALUES (1,'one',10),(2,'two',20),(3,'three',30),(4,'two',234),(5,'two',12),(7,'three',234),(8,'two',3425),(11,'xyz',2543);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE account SET name='twoo' WHERE name='two' AND age=12;
#> plan account range idx_name (Using where; Using temporary)
#> + A account IX
#> + A account.PRIMARY X,REC_NOT_GAP (5)
#> + A account.idx_name X,REC_NOT_GAP ('two', 5)
