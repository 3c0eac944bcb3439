#> Recorded on MySQL 9.7.4
-- Insert-if-absent written as INSERT ... SELECT from the same table with HAVING COUNT(*) = 0, for two different new keys.
CREATE TABLE `placement` (
  `workloadKey` varchar(64) NOT NULL,
  `zone` varchar(64) NOT NULL,
  `placedAt` datetime NOT NULL,
  PRIMARY KEY (`workloadKey`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
INSERT INTO `placement` VALUES ('wl_0001','east','2025-06-01 10:00:00'),('wl_0002','west','2025-06-01 10:01:00'),('wl_0003','east','2025-06-01 10:02:00'),('wl_0004','west','2025-06-01 10:03:00');

-- session A
BEGIN;
INSERT INTO `placement` (`workloadKey`,`zone`,`placedAt`) SELECT 'wl_0005', 'east', '2025-06-01 10:04:00' FROM `placement` WHERE `workloadKey` = 'wl_0005' HAVING COUNT(*) = 0;
#> plan (no matching row in const table)
#> + A placement IS
#> + A placement IX
#> + A placement.PRIMARY S (supremum pseudo-record)
#> + A placement.PRIMARY S,GAP ('wl_0005')
-- session B
BEGIN;
INSERT INTO `placement` (`workloadKey`,`zone`,`placedAt`) SELECT 'wl_0006', 'west', '2025-06-01 10:04:01' FROM `placement` WHERE `workloadKey` = 'wl_0006' HAVING COUNT(*) = 0;
#> plan (no matching row in const table)
#> waits
#> + B placement IS
#> + B placement IX
#> + B placement.PRIMARY S (supremum pseudo-record)
#> + B placement.PRIMARY X,INSERT_INTENTION (supremum pseudo-record) WAITING
