#> Recorded on MySQL 9.7.4
-- Under SERIALIZABLE, both sessions read the same two rows and each updates a different one.
CREATE TABLE `duty` (
  `id` int NOT NULL,
  `on_call` tinyint NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB;
INSERT INTO `duty` VALUES (11,1),(12,1),(13,0),(14,0),(15,0),(16,0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM `duty` WHERE `id` IN (11,12);
#> plan duty range PRIMARY (Using where)
#> row ["11","1"]
#> row ["12","1"]
#> + A duty IS
#> + A duty.PRIMARY S,REC_NOT_GAP (11)
#> + A duty.PRIMARY S,REC_NOT_GAP (12)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT * FROM `duty` WHERE `id` IN (11,12);
#> plan duty range PRIMARY (Using where)
#> row ["11","1"]
#> row ["12","1"]
#> + B duty IS
#> + B duty.PRIMARY S,REC_NOT_GAP (11)
#> + B duty.PRIMARY S,REC_NOT_GAP (12)
-- session A
UPDATE `duty` SET `on_call` = 0 WHERE `id` = 11;
#> plan duty range PRIMARY (Using where)
#> waits
#> + A duty IX
#> + A duty.PRIMARY X,REC_NOT_GAP (11) WAITING
-- session B
UPDATE `duty` SET `on_call` = 0 WHERE `id` = 12;
#> plan duty range PRIMARY (Using where)
#> deadlock
#> A resumes: ok
#> - A duty.PRIMARY X,REC_NOT_GAP (11) WAITING
#> - B duty IS
#> - B duty.PRIMARY S,REC_NOT_GAP (11)
#> - B duty.PRIMARY S,REC_NOT_GAP (12)
#> + A duty.PRIMARY X,REC_NOT_GAP (11)
