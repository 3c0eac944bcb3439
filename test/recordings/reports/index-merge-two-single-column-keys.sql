#> Recorded on MySQL 9.7.4
-- Stock updates filter on two separately indexed columns, and a hint asks for the index merge that a large table would get.
CREATE TABLE `bin_level` (
  `id` int NOT NULL AUTO_INCREMENT,
  `part_code` varchar(45) DEFAULT NULL,
  `depot_code` varchar(32) DEFAULT NULL,
  `units` int DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `idx_part` (`part_code`),
  KEY `idx_depot` (`depot_code`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
INSERT INTO `bin_level` VALUES (1,'P1','D1',50),(2,'P2','D1',50),(3,'P3','D1',50),(4,'P4','D1',50),(5,'P1','D2',50),(6,'P2','D2',50),(7,'P3','D2',50),(8,'P4','D2',50),(9,'P1','D3',50),(10,'P2','D3',50),(11,'P3','D3',50),(12,'P4','D3',50),(13,'P1','D4',50),(14,'P2','D4',50),(15,'P3','D4',50),(16,'P4','D4',50);

-- session A
BEGIN;
UPDATE /*+ INDEX_MERGE(bin_level idx_part, idx_depot) */ `bin_level` SET `units` = `units` - 1 WHERE `part_code` = 'P2' AND `depot_code` = 'D2' AND `units` >= 1;
#> plan bin_level index_merge idx_part,idx_depot (Using intersect(idx_part,idx_depot); Using where)
#> + A bin_level IX
#> + A bin_level.PRIMARY X,REC_NOT_GAP (10)
#> + A bin_level.PRIMARY X,REC_NOT_GAP (2)
#> + A bin_level.PRIMARY X,REC_NOT_GAP (5)
#> + A bin_level.PRIMARY X,REC_NOT_GAP (6)
#> + A bin_level.PRIMARY X,REC_NOT_GAP (7)
#> + A bin_level.PRIMARY X,REC_NOT_GAP (8)
#> + A bin_level.idx_depot X ('D2', 5)
#> + A bin_level.idx_depot X ('D2', 6)
#> + A bin_level.idx_depot X ('D2', 7)
#> + A bin_level.idx_depot X ('D2', 8)
#> + A bin_level.idx_depot X,GAP ('D3', 9)
#> + A bin_level.idx_part X ('P2', 10)
#> + A bin_level.idx_part X ('P2', 2)
#> + A bin_level.idx_part X ('P2', 6)
-- session B
BEGIN;
UPDATE /*+ INDEX_MERGE(bin_level idx_part, idx_depot) */ `bin_level` SET `units` = `units` - 1 WHERE `part_code` = 'P3' AND `depot_code` = 'D2' AND `units` >= 1;
#> plan bin_level index_merge idx_part,idx_depot (Using intersect(idx_part,idx_depot); Using where)
#> waits
#> + B bin_level IX
#> + B bin_level.PRIMARY X,REC_NOT_GAP (3)
#> + B bin_level.idx_depot X ('D2', 5) WAITING
#> + B bin_level.idx_part X ('P3', 3)
