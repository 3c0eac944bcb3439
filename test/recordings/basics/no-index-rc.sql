#> Recorded on MySQL 9.7.4
-- No usable index under READ COMMITTED.
CREATE TABLE account (id INT NOT NULL, name VARCHAR(50) NOT NULL, age INT NOT NULL, PRIMARY KEY (id));
INSERT INTO account VALUES (1,'one',10),(2,'two',20),(3,'three',30),(4,'two',234),(5,'two',12),(7,'three',234),(8,'two',3425),(11,'xyz',2543);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE account SET name='twoo' WHERE name='two' AND age=12;
#> plan account index PRIMARY (Using where)
#> + A account IX
#> + A account.PRIMARY X,REC_NOT_GAP (5)
