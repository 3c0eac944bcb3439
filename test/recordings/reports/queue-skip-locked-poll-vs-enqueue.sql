#> Recorded on MySQL 9.7.4
-- A worker polls a nearly empty queue with SKIP LOCKED, a producer enqueues, and the worker deletes by job id.
CREATE TABLE `runnable_tasks` (
  `id` bigint NOT NULL AUTO_INCREMENT,
  `task_id` bigint NOT NULL,
  `lane` varchar(255) NOT NULL,
  `urgency` int NOT NULL DEFAULT '0',
  `queued_at` datetime(6) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `uq_runnable_task` (`task_id`),
  KEY `ix_runnable_any` (`urgency`,`task_id`),
  KEY `ix_runnable_lane` (`lane`,`urgency`,`task_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
INSERT INTO `runnable_tasks` VALUES (1,701,'main',0,'2025-02-03 09:00:01.000000'),(2,702,'main',0,'2025-02-03 09:00:02.000000'),(3,703,'mail',0,'2025-02-03 09:00:03.000000'),(4,704,'main',0,'2025-02-03 09:00:04.000000');

-- session A
BEGIN;
SELECT `task_id` FROM `runnable_tasks` ORDER BY `urgency` ASC, `task_id` ASC LIMIT 5 FOR UPDATE SKIP LOCKED;
#> plan runnable_tasks index ix_runnable_any (Using index)
#> row ["701"]
#> row ["702"]
#> row ["703"]
#> row ["704"]
#> + A runnable_tasks IX
#> + A runnable_tasks.PRIMARY X,REC_NOT_GAP (1)
#> + A runnable_tasks.PRIMARY X,REC_NOT_GAP (2)
#> + A runnable_tasks.PRIMARY X,REC_NOT_GAP (3)
#> + A runnable_tasks.PRIMARY X,REC_NOT_GAP (4)
#> + A runnable_tasks.ix_runnable_any X (0, 701, 1)
#> + A runnable_tasks.ix_runnable_any X (0, 702, 2)
#> + A runnable_tasks.ix_runnable_any X (0, 703, 3)
#> + A runnable_tasks.ix_runnable_any X (0, 704, 4)
#> + A runnable_tasks.ix_runnable_any X (supremum pseudo-record)
-- session B
BEGIN;
INSERT INTO `runnable_tasks` (`task_id`,`lane`,`urgency`,`queued_at`) VALUES (705,'main',0,'2025-02-03 09:00:05.000000');
#> waits
#> + B runnable_tasks IX
#> + B runnable_tasks.ix_runnable_any X,INSERT_INTENTION (supremum pseudo-record) WAITING
-- session A
DELETE FROM `runnable_tasks` WHERE `runnable_tasks`.`task_id` IN (701,702,703,704);
#> plan runnable_tasks range uq_runnable_task (Using where)
#> + A runnable_tasks.uq_runnable_task X,REC_NOT_GAP (701, 1)
#> + A runnable_tasks.uq_runnable_task X,REC_NOT_GAP (702, 2)
#> + A runnable_tasks.uq_runnable_task X,REC_NOT_GAP (703, 3)
#> + A runnable_tasks.uq_runnable_task X,REC_NOT_GAP (704, 4)
