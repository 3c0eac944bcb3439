#> Recorded on MySQL 9.7.4
-- One worker locks and deletes its finished job while another pops the next job through the queue-name index.
CREATE TABLE `work_items` (
  `id` bigint unsigned NOT NULL AUTO_INCREMENT,
  `channel` varchar(191) COLLATE utf8mb4_unicode_ci NOT NULL,
  `body` longtext COLLATE utf8mb4_unicode_ci NOT NULL,
  `tries` tinyint unsigned NOT NULL,
  `taken_at` int unsigned DEFAULT NULL,
  `ready_at` int unsigned NOT NULL,
  PRIMARY KEY (`id`),
  KEY `work_items_channel_index` (`channel`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
INSERT INTO `work_items` VALUES (1,'bulk','{}',0,NULL,1000),(2,'normal','{}',1,1990,1000),(3,'normal','{}',0,NULL,1000),(4,'bulk','{}',0,NULL,1000),(5,'normal','{}',0,NULL,1500),(6,'urgent','{}',0,NULL,2500),(7,'bulk','{}',0,NULL,1000),(8,'urgent','{}',0,NULL,2600);

-- session A
BEGIN;
SELECT * FROM `work_items` WHERE `id` = 2 LIMIT 1 FOR UPDATE;
#> plan work_items const PRIMARY
#> row ["2","normal","{}","1","1990","1000"]
#> + A work_items IX
#> + A work_items.PRIMARY X,REC_NOT_GAP (2)
-- session B
BEGIN;
SELECT * FROM `work_items` WHERE `channel` = 'normal' AND ((`taken_at` IS NULL AND `ready_at` <= 2000) OR (`taken_at` <= 1910)) ORDER BY `id` ASC LIMIT 1 FOR UPDATE;
#> plan work_items ref work_items_channel_index (Using where)
#> waits
#> + B work_items IX
#> + B work_items.PRIMARY X,REC_NOT_GAP (2) WAITING
#> + B work_items.work_items_channel_index X ('normal', 2)
-- session A
DELETE FROM `work_items` WHERE `id` = 2;
#> plan work_items range PRIMARY (Using where)
#> B resumes: deadlock
#> - B work_items IX
#> - B work_items.PRIMARY X,REC_NOT_GAP (2) WAITING
#> - B work_items.work_items_channel_index X ('normal', 2)
#> + A work_items.work_items_channel_index X,REC_NOT_GAP ('normal', 2)
