#> Recorded on MySQL 9.7.4
-- Three sessions create the same row; the two that get a duplicate error read it back FOR UPDATE.
CREATE TABLE `topics` (
  `id` bigint NOT NULL AUTO_INCREMENT,
  `handle` varchar(255) NOT NULL,
  `created_at` datetime(6) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `index_topics_on_handle` (`handle`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
INSERT INTO `topics` VALUES (10,'birds','2025-01-01 00:00:00'),(20,'fish','2025-01-01 00:00:00'),(30,'moss','2025-01-01 00:00:00'),(40,'trees','2025-01-01 00:00:00');

-- session A
BEGIN;
INSERT INTO `topics` (`id`,`handle`,`created_at`) VALUES (25,'lichen','2025-01-02 00:00:00');
#> + A topics IX
-- session B
BEGIN;
SELECT `topics`.* FROM `topics` WHERE `topics`.`id` = 25 LIMIT 1;
#> plan (no matching row in const table)
-- session C
BEGIN;
SELECT `topics`.* FROM `topics` WHERE `topics`.`id` = 25 LIMIT 1;
#> plan (no matching row in const table)
-- session A
COMMIT;
#> - A topics IX
-- session B
INSERT INTO `topics` (`id`,`handle`,`created_at`) VALUES (25,'lichen','2025-01-02 00:00:01');
#> error 1062
#> + B topics IX
#> + B topics.PRIMARY S,REC_NOT_GAP (25)
-- session C
INSERT INTO `topics` (`id`,`handle`,`created_at`) VALUES (25,'lichen','2025-01-02 00:00:02');
#> error 1062
#> + C topics IX
#> + C topics.PRIMARY S,REC_NOT_GAP (25)
-- session B
SELECT `topics`.* FROM `topics` WHERE `topics`.`id` = 25 LIMIT 1 FOR UPDATE;
#> plan (no matching row in const table)
#> waits
#> + B topics.PRIMARY X,REC_NOT_GAP (25) WAITING
-- session C
SELECT `topics`.* FROM `topics` WHERE `topics`.`id` = 25 LIMIT 1 FOR UPDATE;
#> plan (no matching row in const table)
#> deadlock
#> B resumes: ok
#> row ["25","lichen","2025-01-02 00:00:00.000000"]
#> - B topics.PRIMARY X,REC_NOT_GAP (25) WAITING
#> - C topics IX
#> - C topics.PRIMARY S,REC_NOT_GAP (25)
#> + B topics.PRIMARY X,REC_NOT_GAP (25)
