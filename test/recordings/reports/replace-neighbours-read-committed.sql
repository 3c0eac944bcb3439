#> Recorded on MySQL 9.7.4
-- REPLACE of neighbouring unique values under READ COMMITTED in a table with an auto-increment key.
CREATE TABLE `meter_latest` (
  `id` bigint NOT NULL AUTO_INCREMENT,
  `meter_no` int NOT NULL,
  `reading` int NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `uk_meter_no` (`meter_no`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
INSERT INTO `meter_latest` VALUES (1,100,5),(2,200,6),(3,300,7),(4,400,8),(5,500,9);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
REPLACE INTO `meter_latest` (`meter_no`,`reading`) VALUES (300,17);
#> + A meter_latest IX
#> + A meter_latest.PRIMARY X,REC_NOT_GAP (3)
#> + A meter_latest.uk_meter_no X (300, 3)
#> + A meter_latest.uk_meter_no X (400, 4)
#> + A meter_latest.uk_meter_no X,GAP (300, 6)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
REPLACE INTO `meter_latest` (`meter_no`,`reading`) VALUES (200,16);
#> waits
#> + B meter_latest IX
#> + B meter_latest.PRIMARY X,REC_NOT_GAP (2)
#> + B meter_latest.uk_meter_no X (200, 2)
#> + B meter_latest.uk_meter_no X (300, 3) WAITING
-- session C
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
REPLACE INTO `meter_latest` (`meter_no`,`reading`) VALUES (400,18);
#> waits
#> + C meter_latest IX
#> + C meter_latest.uk_meter_no X (400, 4) WAITING
