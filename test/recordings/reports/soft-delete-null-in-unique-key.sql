#> Recorded on MySQL 9.7.4
-- A unique key ends in a nullable deletion time, so a full-key IS NULL lookup is not a unique lookup.
CREATE TABLE `workspace` (
  `id` bigint NOT NULL AUTO_INCREMENT,
  `slug` varchar(64) NOT NULL,
  `removed_at` datetime(3) DEFAULT NULL,
  `plan` varchar(16) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `uk_slug_removed` (`slug`,`removed_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
INSERT INTO `workspace` VALUES (1,'amber',NULL,'free'),(2,'delta','2025-01-05 10:00:00.000','free'),(3,'delta',NULL,'paid'),(4,'onyx',NULL,'free'),(5,'zinc',NULL,'paid');

-- session A
BEGIN;
SELECT * FROM `workspace` WHERE `slug` = 'delta' AND `removed_at` IS NULL FOR UPDATE;
#> plan workspace ref uk_slug_removed (Using index condition)
#> row ["3","delta",null,"paid"]
#> + A workspace IX
#> + A workspace.PRIMARY X,REC_NOT_GAP (3)
#> + A workspace.uk_slug_removed X ('delta', NULL, 3)
#> + A workspace.uk_slug_removed X,GAP ('delta', 0x99B58AA0000000, 2)
-- session B
BEGIN;
INSERT INTO `workspace` (`slug`,`removed_at`,`plan`) VALUES ('cedar',NULL,'free');
#> waits
#> + B workspace IX
#> + B workspace.uk_slug_removed X,GAP,INSERT_INTENTION ('delta', NULL, 3) WAITING
-- session C
BEGIN;
INSERT INTO `workspace` (`slug`,`removed_at`,`plan`) VALUES ('onyx',NULL,'paid');
#> + C workspace IX
