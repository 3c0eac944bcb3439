#> Recorded on MySQL 9.7.4
-- Two tasks each add a snapshot and prune all but the newest ones with NOT IN over a descending derived table.
CREATE TABLE `step_snapshot` (
  `flow` varchar(100) NOT NULL,
  `step` varchar(100) NOT NULL,
  `run_at` datetime(6) NOT NULL,
  `params` json NOT NULL,
  PRIMARY KEY (`flow`,`step`,`run_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
INSERT INTO `step_snapshot` VALUES ('billing','fetch','2025-08-01 00:00:00','{}'),('billing','load','2025-08-01 00:00:00','{}'),('billing','load','2025-08-02 00:00:00','{}'),('billing','load','2025-08-03 00:00:00','{}'),('billing','notify','2025-08-01 00:00:00','{}'),('search','load','2025-08-01 00:00:00','{}');

-- session A
BEGIN;
INSERT INTO `step_snapshot` VALUES ('billing','load','2025-08-04 00:00:00','{}');
#> + A step_snapshot IX
-- session B
BEGIN;
INSERT INTO `step_snapshot` VALUES ('billing','load','2025-08-05 00:00:00','{}');
#> + B step_snapshot IX
-- session A
DELETE FROM `step_snapshot` WHERE `flow` = 'billing' AND `step` = 'load' AND (`flow`,`step`,`run_at`) NOT IN (SELECT k.`flow`, k.`step`, k.`run_at` FROM (SELECT `flow`, `step`, `run_at` FROM `step_snapshot` WHERE `flow` = 'billing' AND `step` = 'load' ORDER BY `run_at` DESC LIMIT 2) AS k);
#> plan step_snapshot ref PRIMARY
#> plan <derived3> ref <auto_key0> (Using where; Not exists; Using index)
#> plan step_snapshot ref PRIMARY (Backward index scan; Using index)
#> waits
#> + A step_snapshot.PRIMARY S ('billing', 'load', 0x99B74A0000000000) WAITING
#> + A step_snapshot.PRIMARY S,GAP ('billing', 'notify', 0x99B7420000000000)
#> + A step_snapshot.PRIMARY X ('billing', 'load', 0x99B7420000000000)
#> + B step_snapshot.PRIMARY X,REC_NOT_GAP ('billing', 'load', 0x99B74A0000000000)
-- session B
DELETE FROM `step_snapshot` WHERE `flow` = 'billing' AND `step` = 'load' AND (`flow`,`step`,`run_at`) NOT IN (SELECT k.`flow`, k.`step`, k.`run_at` FROM (SELECT `flow`, `step`, `run_at` FROM `step_snapshot` WHERE `flow` = 'billing' AND `step` = 'load' ORDER BY `run_at` DESC LIMIT 2) AS k);
#> plan step_snapshot ref PRIMARY
#> plan <derived3> ref <auto_key0> (Using where; Not exists; Using index)
#> plan step_snapshot ref PRIMARY (Backward index scan; Using index)
#> deadlock
#> A resumes: ok
#> - A step_snapshot.PRIMARY S ('billing', 'load', 0x99B74A0000000000) WAITING
#> - B step_snapshot IX
#> - B step_snapshot.PRIMARY X,REC_NOT_GAP ('billing', 'load', 0x99B74A0000000000)
#> + A step_snapshot.PRIMARY S ('billing', 'load', 0x99B7460000000000)
#> + A step_snapshot.PRIMARY S,GAP ('billing', 'load', 0x99B7480000000000)
#> + A step_snapshot.PRIMARY X ('billing', 'load', 0x99B7440000000000)
#> + A step_snapshot.PRIMARY X ('billing', 'load', 0x99B7460000000000)
#> + A step_snapshot.PRIMARY X,GAP ('billing', 'load', 0x99B7480000000000)
#> + A step_snapshot.PRIMARY X,GAP ('billing', 'notify', 0x99B7420000000000)
#> + A step_snapshot.PRIMARY X,REC_NOT_GAP ('billing', 'load', 0x99B7480000000000)
