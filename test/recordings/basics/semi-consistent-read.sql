#> Recorded on MySQL 9.7.4
-- Under READ COMMITTED an UPDATE passes over locked rows that do not match; a DELETE waits.
CREATE TABLE account (id INT NOT NULL, name VARCHAR(50) NOT NULL, age INT NOT NULL, PRIMARY KEY (id));
INSERT INTO account VALUES (1,'one',10),(2,'two',20),(3,'three',30),(4,'two',234),(5,'two',12),(7,'three',234),(8,'two',3425),(11,'xyz',2543);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE account SET age=0 WHERE name='one';
#> plan account index PRIMARY (Using where)
#> + A account IX
#> + A account.PRIMARY X,REC_NOT_GAP (1)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE account SET age=0 WHERE name='xyz';
#> plan account index PRIMARY (Using where)
#> + B account IX
#> + B account.PRIMARY X,REC_NOT_GAP (11)
-- session C
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM account WHERE name='three';
#> plan account ALL (Using where)
#> waits
#> + C account IX
#> + C account.PRIMARY X,REC_NOT_GAP (1) WAITING
