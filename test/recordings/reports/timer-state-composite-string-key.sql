#> Recorded on MySQL 9.7.4
-- Timer rows with a three-part string primary key change state by full key and by owning job.
CREATE TABLE `TIMERS` (
  `NODE_SET` varchar(120) NOT NULL,
  `TIMER_KEY` varchar(190) NOT NULL,
  `TIMER_FAMILY` varchar(190) NOT NULL,
  `TASK_KEY` varchar(190) NOT NULL,
  `PHASE` varchar(16) NOT NULL,
  `NEXT_MS` bigint DEFAULT NULL,
  PRIMARY KEY (`NODE_SET`,`TIMER_KEY`,`TIMER_FAMILY`),
  KEY `IX_TIMERS_TASK` (`NODE_SET`,`TASK_KEY`),
  KEY `IX_TIMERS_PHASE` (`NODE_SET`,`PHASE`,`NEXT_MS`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
INSERT INTO `TIMERS` VALUES ('core','t-backup','ops','backup','IDLE',5000),('core','t-digest','mail','digest','IDLE',6000),('core','t-purge','ops','purge','HELD',4000),('core','t-report','bi','report','IDLE',7000),('core','t-sync','ops','sync','TAKEN',3000),('core','t-warm','ops','warm','IDLE',8000);

-- session A
BEGIN;
UPDATE `TIMERS` SET `PHASE` = 'TAKEN' WHERE `NODE_SET` = 'core' AND `TIMER_KEY` = 't-backup' AND `TIMER_FAMILY` = 'ops' AND `PHASE` = 'IDLE';
#> plan TIMERS range PRIMARY (Using where)
#> + A TIMERS IX
#> + A TIMERS.PRIMARY X,REC_NOT_GAP ('core', 't-backup', 'ops')
-- session B
BEGIN;
UPDATE `TIMERS` SET `PHASE` = 'IDLE' WHERE `NODE_SET` = 'core' AND `TASK_KEY` = 'purge' AND `PHASE` = 'HELD';
#> plan TIMERS range IX_TIMERS_TASK (Using where)
#> + B TIMERS IX
#> + B TIMERS.IX_TIMERS_TASK X ('core', 'purge', 't-purge', 'ops')
#> + B TIMERS.IX_TIMERS_TASK X,GAP ('core', 'report', 't-report', 'bi')
#> + B TIMERS.PRIMARY X,REC_NOT_GAP ('core', 't-purge', 'ops')
-- session A
UPDATE `TIMERS` SET `PHASE` = 'TAKEN' WHERE `NODE_SET` = 'core' AND `TIMER_KEY` = 't-digest' AND `TIMER_FAMILY` = 'mail' AND `PHASE` = 'IDLE';
#> plan TIMERS range PRIMARY (Using where)
#> + A TIMERS.PRIMARY X,REC_NOT_GAP ('core', 't-digest', 'mail')
