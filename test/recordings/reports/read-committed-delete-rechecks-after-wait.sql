#> Recorded on MySQL 9.7.4
-- Under READ COMMITTED, a delete by value waits for a whole-table update and resumes on the new values.
CREATE TABLE `ladder` (
  `id` int NOT NULL,
  `rung` int NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB;
INSERT INTO `ladder` VALUES (1,3),(2,4),(3,5),(4,6);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE `ladder` SET `rung` = `rung` + 1;
#> plan ladder index PRIMARY
#> + A ladder IX
#> + A ladder.PRIMARY X,REC_NOT_GAP (1)
#> + A ladder.PRIMARY X,REC_NOT_GAP (2)
#> + A ladder.PRIMARY X,REC_NOT_GAP (3)
#> + A ladder.PRIMARY X,REC_NOT_GAP (4)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM `ladder`;
#> plan ladder ALL
#> row ["1","3"]
#> row ["2","4"]
#> row ["3","5"]
#> row ["4","6"]
DELETE FROM `ladder` WHERE `rung` = 5;
#> plan ladder ALL (Using where)
#> waits
#> + B ladder IX
#> + B ladder.PRIMARY X,REC_NOT_GAP (1) WAITING
-- session A
COMMIT;
#> B resumes: ok
#> - A ladder IX
#> - A ladder.PRIMARY X,REC_NOT_GAP (1)
#> - A ladder.PRIMARY X,REC_NOT_GAP (2)
#> - A ladder.PRIMARY X,REC_NOT_GAP (3)
#> - A ladder.PRIMARY X,REC_NOT_GAP (4)
#> - B ladder.PRIMARY X,REC_NOT_GAP (1) WAITING
#> + B ladder.PRIMARY X,REC_NOT_GAP (1)
#> + B ladder.PRIMARY X,REC_NOT_GAP (2)
