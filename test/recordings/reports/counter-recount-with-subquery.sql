#> Recorded on MySQL 9.7.4
-- A parent's counters are recomputed with COUNT subqueries after each session has written one child.
CREATE TABLE `pipeline` (
  `id` bigint NOT NULL AUTO_INCREMENT,
  `total_builds` int NOT NULL DEFAULT '0',
  `ended_builds` int NOT NULL DEFAULT '0',
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
CREATE TABLE `build` (
  `id` bigint NOT NULL AUTO_INCREMENT,
  `pipeline_id` bigint NOT NULL,
  `phase` int NOT NULL,
  PRIMARY KEY (`id`),
  KEY `IDX_build_pipeline_id` (`pipeline_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
INSERT INTO `pipeline` VALUES (1,3,3),(2,2,1),(3,3,2);
INSERT INTO `build` VALUES (1,1,1),(2,1,2),(3,2,1),(4,3,1),(5,2,6),(6,3,2),(7,1,1),(8,3,6);

-- session A
BEGIN;
INSERT INTO `build` (`pipeline_id`,`phase`) VALUES (2,5);
#> + A build IX
-- session B
BEGIN;
UPDATE `build` SET `phase` = 1 WHERE `id` = 5;
#> plan build range PRIMARY (Using where)
#> + B build IX
#> + B build.PRIMARY X,REC_NOT_GAP (5)
-- session A
UPDATE `pipeline` SET `total_builds` = (SELECT COUNT(*) FROM `build` WHERE `pipeline_id` = 2), `ended_builds` = (SELECT COUNT(*) FROM `build` WHERE `pipeline_id` = 2 AND `phase` IN (1,2,3)) WHERE `id` = 2;
#> plan pipeline range PRIMARY (Using where)
#> plan build ref IDX_build_pipeline_id (Using where)
#> plan build ref IDX_build_pipeline_id (Using index)
#> waits
#> + A build.IDX_build_pipeline_id S (2, 3)
#> + A build.IDX_build_pipeline_id S (2, 5)
#> + A build.IDX_build_pipeline_id S,GAP (2, 9)
#> + A build.IDX_build_pipeline_id S,GAP (3, 4)
#> + A build.IDX_build_pipeline_id X,REC_NOT_GAP (2, 9)
#> + A build.PRIMARY S,REC_NOT_GAP (3)
#> + A build.PRIMARY S,REC_NOT_GAP (5) WAITING
#> + A pipeline IX
#> + A pipeline.PRIMARY X,REC_NOT_GAP (2)
-- session B
UPDATE `pipeline` SET `total_builds` = (SELECT COUNT(*) FROM `build` WHERE `pipeline_id` = 2), `ended_builds` = (SELECT COUNT(*) FROM `build` WHERE `pipeline_id` = 2 AND `phase` IN (1,2,3)) WHERE `id` = 2;
#> plan pipeline range PRIMARY (Using where)
#> plan build ref IDX_build_pipeline_id (Using where)
#> plan build ref IDX_build_pipeline_id (Using index)
#> deadlock
#> A resumes: ok
#> - A build.PRIMARY S,REC_NOT_GAP (5) WAITING
#> - B build IX
#> - B build.PRIMARY X,REC_NOT_GAP (5)
#> + A build.PRIMARY S,REC_NOT_GAP (5)
#> + A build.PRIMARY X,REC_NOT_GAP (9)
