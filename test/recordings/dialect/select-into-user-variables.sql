#> Recorded on MySQL 9.7.4
-- A script reads a row into user variables and uses them as keys in later statements.
CREATE TABLE purse (id INT NOT NULL PRIMARY KEY, sponsor_id INT NULL, credit INT NOT NULL);
INSERT INTO purse VALUES (1,NULL,500),(3,1,40),(5,8,200),(8,NULL,75),(12,8,0);

-- session A
SET @buyer = 5, @rate := 10;
BEGIN;
SELECT sponsor_id, credit INTO @sponsor, @credit FROM purse WHERE id = @buyer FOR UPDATE;
#> plan (no matching row in const table)
#> + A purse IX
#> + A purse.PRIMARY X,REC_NOT_GAP (5)
UPDATE purse SET credit = credit + @credit DIV @rate WHERE id = @sponsor;
#> plan (Impossible WHERE)
#> + A purse.PRIMARY X,REC_NOT_GAP (8)
UPDATE purse SET credit = 0 WHERE id = @never_set;
#> plan (Impossible WHERE)
SELECT @sponsor, credit FROM purse WHERE id = @sponsor;
#> plan (no matching row in const table)
#> row ["8","95"]
